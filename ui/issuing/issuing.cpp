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

/// One try at issuing. Each step hands a copy of it to the next.
template <typename Request, auto prepare, auto draw, auto commit>
struct Attempt {
    using Prepared = std::invoke_result_t<decltype(prepare), Laboratory&, const Request&>;

    LabClient& client;
    Request request;
    QObject* receiver;
    IssuedHandler done;

    void begin() const {
        client.run([wanted = request](Laboratory& laboratory) { return prepare(laboratory, wanted); }, receiver,
                   [*this](const Prepared& prepared) { drawAndCommit(prepared); });
    }

    void drawAndCommit(const Prepared& prepared) const {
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
        client.run(job, receiver, [*this, subject](const auto& committed) { this->conclude(committed, subject); });
    }

    template <typename Document>
    void conclude(const Result<std::optional<Document>>& committed, const QString& subject) const {
        if (!committed) {
            return done(fail(committed.error()));
        }
        if (!committed->has_value()) {
            // Another program took the number, or changed a pad.
            return begin();
        }
        done(Issued{.document = **committed, .subject = subject, .isNew = true});
    }
};

using ReportAttempt = Attempt<lab::ReportRequest, lab::prepareReport, drawReport, lab::commitReport>;
using CertificateAttempt =
    Attempt<lab::CertificateRequest, lab::prepareCertificate, drawCertificate, lab::commitCertificate>;

} // namespace

void issue(LabClient& client, const lab::ReportRequest& request, QObject* receiver, const IssuedHandler& done) {
    ReportAttempt{client, request, receiver, done}.begin();
}

void issue(LabClient& client, const lab::CertificateRequest& request, QObject* receiver, const IssuedHandler& done) {
    CertificateAttempt{client, request, receiver, done}.begin();
}

} // namespace chromapad::ui
