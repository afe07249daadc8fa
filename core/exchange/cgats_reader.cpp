#include "core/exchange/cgats_reader.h"

#include "core/exchange/spectral_columns.h"

#include <QHash>
#include <QRegularExpression>

#include <utility>

namespace chromapad::exchange {
namespace {

/// Splits at the separators outside quotes. A `#` that begins a word begins a comment.
QStringList splitWords(QStringView line, bool tabsOnly) {
    QStringList words;
    QString word;
    bool inWord = false;
    bool quoted = false;
    for (const QChar character : line) {
        if (character == u'"') {
            quoted = !quoted;
            inWord = true;
        } else if (!quoted && !inWord && character == u'#') {
            break;
        } else if (quoted || !character.isSpace() || (inWord && tabsOnly && character != u'\t')) {
            word += character;
            inWord = true;
        } else if (std::exchange(inWord, false)) {
            words.append(std::exchange(word, {}).trimmed());
        }
    }
    if (inWord) {
        words.append(word.trimmed());
    }
    return words;
}

using Keywords = QHash<QString, QString>;

InstrumentIdentity instrumentIn(const Keywords& keywords) {
    static const QRegularExpression withSerial(R"(^(.*?)\s*[;,]\s*Serial number\s+(\S+))",
                                               QRegularExpression::CaseInsensitiveOption);
    const QString stated = keywords.value("INSTRUMENTATION");
    const auto match = withSerial.match(stated);
    return {.model = match.hasMatch() ? match.captured(1) : stated, .serialNumber = match.captured(2)};
}

/// ISO 13655's M0 and M1 have UV, though not adjusted as ISO 5631 asks; M2 and M3 have none.
UvMode uvIn(const Keywords& keywords) {
    static const QRegularExpression condition(R"((?:^|MeasurementCondition=)M([0-3])\b)");
    for (const char* keyword : {"MEASUREMENT_SOURCE", "MEASUREMENT_CONDITION"}) {
        if (const auto match = condition.match(keywords.value(keyword)); match.hasMatch()) {
            return match.captured(1).toInt() < 2 ? UvMode::Included : UvMode::Excluded;
        }
    }
    return UvMode::Unknown;
}

/// Only ISO 8601 with a time of day: 03/04/2024 could be either month. Without a zone it is local time.
QDateTime timeIn(const Keywords& keywords) {
    const QString created = keywords.value("CREATED");
    return created.contains(u':') ? QDateTime::fromString(created, Qt::ISODate) : QDateTime();
}

class CgatsReader {
    Q_DECLARE_TR_FUNCTIONS(CgatsReader)

public:
    RawSpectra read(QStringView text) {
        for (const QStringView line : text.split(u'\n')) {
            ++m_line;
            if (const QStringList words = splitWords(line, false); !words.isEmpty()) {
                readLine(line, words);
            }
        }
        if (m_part != Part::End) {
            refuse(tr("the file ends before END_DATA, so it was cut short."), tr("Export or copy it again."));
        }
        const QString declared = m_keywords.value("NUMBER_OF_SETS");
        if (!declared.isEmpty() && declared.toULongLong() != m_spectra.rows.size()) {
            m_spectra.notes.append(
                tr("NUMBER_OF_SETS says %2, but the file has %1 rows.").arg(m_spectra.rows.size()).arg(declared));
        }
        m_spectra.conditions = {.instrument = instrumentIn(m_keywords), .optics = {.uv = uvIn(m_keywords)}};
        m_spectra.takenAt = timeIn(m_keywords);
        return std::move(m_spectra);
    }

private:
    enum class Part { Header, Format, Data, End };

    void readLine(QStringView line, const QStringList& words) {
        switch (m_part) {
        case Part::Header:
            readKeyword(words);
            break;
        case Part::Format:
            if (words.first() == "END_DATA_FORMAT") {
                m_part = Part::Header;
            } else {
                m_fields += words;
            }
            break;
        case Part::Data:
            if (words.first() == "END_DATA") {
                m_part = Part::End;
            } else {
                // In a row with tabs, blanks may be part of an unquoted name.
                readRow(words.size() == m_fields.size() ? words : splitWords(line, line.contains(u'\t')));
            }
            break;
        case Part::End:
            if (words.first() == "BEGIN_DATA") {
                refuseLine(m_line, tr("a second table begins here."), tr("Save each table as a file of its own."));
            }
            break;
        }
    }

    void readKeyword(const QStringList& words) {
        static const QStringList quantityKeywords{"IT8.7/1",   "QUANTITY",         "SPECTRUM_TYPE",
                                                  "MEAS_TYPE", "MEASUREMENT_MODE", "MEASUREMENT_TYPE"};
        const QString& keyword = words.first();
        if (keyword == "BEGIN_DATA_FORMAT") {
            m_part = Part::Format;
        } else if (keyword == "BEGIN_DATA") {
            beginData();
        } else if (keyword == "SPECT") {
            refuse(tr("this is an ArgyllCMS spectrum file, which usually holds a light source."),
                   tr("Choose a file of reflectance measurements."));
        } else if (quantityKeywords.contains(keyword)) {
            refuseOtherQuantities(words.join(u' '), m_line);
        } else {
            m_keywords.insert(keyword, words.mid(1).join(u' '));
        }
    }

    void beginData() {
        m_columns = SpectralColumns::find(m_fields);
        if (!m_columns) {
            refuseLine(m_line, tr("the table has no spectral columns, such as SPECTRAL_NM400."),
                       tr("Export it again with spectral data, one column for each wavelength."));
        }
        m_spectra.wavelengths = m_columns->wavelengths();
        m_part = Part::Data;
    }

    void readRow(const QStringList& cells) {
        // CGATS has no empty cells, so a missing one would shift the spectrum along the wavelengths.
        if (cells.size() != m_fields.size()) {
            refuseLine(m_line, tr("the row has %1 values for %2 fields.").arg(cells.size()).arg(m_fields.size()),
                       tr("Correct the row or export the file again."));
        }
        m_columns->readRow(cells, m_line, m_spectra);
    }

    Part m_part = Part::Header;
    int m_line = 0;
    Keywords m_keywords;
    QStringList m_fields;
    std::optional<SpectralColumns> m_columns;
    RawSpectra m_spectra;
};

} // namespace

bool looksLikeCgats(QStringView text) {
    return text.contains(u"BEGIN_DATA_FORMAT");
}

RawSpectra readCgats(QStringView text) {
    return CgatsReader().read(text);
}

} // namespace chromapad::exchange
