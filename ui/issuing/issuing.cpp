#include "ui/issuing/issuing.h"

#include "ui/report/report_pdf.h"

namespace chromapad::ui {
namespace {

using lab::Laboratory;

QString subjectOf(const lab::ReportContent& content) {
    return content.result.pad.details.sample;
}

QString subjectOf(const lab::CertificateContent& content) {
    return content.lot;
}

template <auto prepare, auto draw, auto commit, typename Request>
void takeSteps(LabClient& client, const Request& request, QObject* receiver, const IssuedHandler& done) {
    client.run([request](Laboratory& laboratory) { return prepare(laboratory, request); }, receiver,
               [=, &client](const auto& prepared) {
                   if (!prepared) {
                       return done(fail(prepared.error()));
                   }
                   const QString subject = subjectOf(prepared->content);
                   if (prepared->current) {
                       return done(Issued{*prepared->current, subject});
                   }
                   const auto drawn = catchAnything([&]() -> Result<QByteArray> { return draw(prepared->content); });
                   if (!drawn) {
                       return done(fail(drawn.error()));
                   }
                   const auto job = [content = prepared->content, pdf = *drawn](Laboratory& laboratory) {
                       return commit(laboratory, content, pdf);
                   };
                   client.run(job, receiver, [=, &client](const auto& issued) {
                       if (issued && !*issued) {
                           return issue(client, request, receiver, done);
                       }
                       done(issued.map([&subject](const auto& document) { return Issued{*document, subject, true}; }));
                   });
               });
}

} // namespace

void issue(LabClient& client, const lab::ReportRequest& request, QObject* receiver, const IssuedHandler& done) {
    takeSteps<lab::prepareReport, drawReport, lab::commitReport>(client, request, receiver, done);
}

void issue(LabClient& client, const lab::CertificateRequest& request, QObject* receiver, const IssuedHandler& done) {
    takeSteps<lab::prepareCertificate, drawCertificate, lab::commitCertificate>(client, request, receiver, done);
}

} // namespace chromapad::ui
