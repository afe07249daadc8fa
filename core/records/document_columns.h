#pragma once

#include "core/model/report.h"
#include "core/records/row.h"

/// What the tables of reports and of certificates have in common.
namespace chromapad::records {

[[nodiscard]] constexpr const char* documentTable(bool ofCertificates) {
    return ofCertificates ? "certificate" : "report";
}

[[nodiscard]] inline ReportNumber numberIn(const Row& row, bool ofCertificate) {
    return {.year = row.integer("number_year"),
            .sequence = row.integer("number_sequence"),
            .revision = row.integer("revision"),
            .ofCertificate = ofCertificate};
}

} // namespace chromapad::records
