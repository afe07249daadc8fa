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
void takeSteps(Records& records, const Request& request, QObject* receiver, const IssuedHandler& done) {
    records.run([request](Laboratory& laboratory) { return prepare(laboratory, request); }, receiver,
                [=, &records](const auto& prepared) {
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
                    records.run(job, receiver, [=, &records](const auto& issued) {
                        if (issued && !*issued) {
                            return issue(records, request, receiver, done);
                        }
                        done(issued.map([&subject](const auto& document) { return Issued{*document, subject, true}; }));
                    });
                });
}

} // namespace

void issue(Records& records, const lab::ReportRequest& request, QObject* receiver, const IssuedHandler& done) {
    takeSteps<lab::prepareReport, drawReport, lab::commitReport>(records, request, receiver, done);
}

void issue(Records& records, const lab::CertificateRequest& request, QObject* receiver, const IssuedHandler& done) {
    takeSteps<lab::prepareCertificate, drawCertificate, lab::commitCertificate>(records, request, receiver, done);
}

} // namespace chromapad::ui
