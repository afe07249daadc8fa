#include "core/lab/files/questions.h"

#include "core/exchange/layout/words.h"

#include <algorithm>

namespace chromapad::lab {
namespace {

using exchange::Unclear;

bool isOfWord(const Unclear& unclear) {
    return unclear.about == Unclear::About::Word || unclear.about == Unclear::About::Grouping;
}

QString kindOfWord(const Unclear& unclear) {
    if (unclear.about == Unclear::About::Grouping) {
        return Questions::tr("the word “%1” above a colour");
    }
    if (unclear.isAbout<Side>()) {
        return unclear.text.isEmpty() ? Questions::tr("an empty cell for the side") : Questions::tr("the side “%1”");
    }
    if (unclear.isAbout<UvMode>()) {
        return unclear.text.isEmpty() ? Questions::tr("an empty cell for the UV")
                                      : Questions::tr("the UV content “%1”");
    }
    return Questions::tr("the backing “%1”");
}

QString keysFor(const Unclear& unclear) {
    if (unclear.isAbout<UvMode>()) {
        const auto likely = exchange::likelyUvOf(unclear.text);
        return likely ? keyOf(*likely) : "d65|c|cut-420|included|unknown";
    }
    if (unclear.about == Unclear::About::Grouping) {
        return "top|wire|standard|piece";
    }
    return unclear.isAbout<Side>() ? "top|wire|ignore" : "pad|black-cavity|ignore";
}

} // namespace

void Questions::add(const exchange::Sample& sample, const Unclear& unclear) {
    constexpr std::size_t most = 8;
    // One kind of question at a time, but all the words together.
    const bool fits = m_open.empty() || (isOfWord(m_open.front()) && isOfWord(unclear));
    if (fits && m_open.size() < most && std::ranges::count(m_open, unclear) == 0) {
        m_place = m_open.empty() ? m_file.placeOf(sample) : m_place;
        m_open.push_back(unclear);
    }
}

void Questions::askAboutWords() const {
    QStringList words;
    QStringList options;
    for (const Unclear& unclear : m_open) {
        words.append(kindOfWord(unclear).replace("%1", unclear.text.left(40)));
        options.append(QString("--word '%1=%2'").arg(unclear.text.left(40), keysFor(unclear)));
    }
    refuse(m_place + tr("it is not known what this means: %1.").arg(words.join("; ")),
           tr("Say so under Words in the dialog, or with %1.").arg(options.join(u' ')), Error::Code::Question);
}

void Questions::ask() const {
    if (m_open.empty()) {
        return;
    }
    const QString text = m_open.front().text.left(40);
    switch (m_open.front().about) {
    case Unclear::About::Reel:
        refuse(tr("it is not known which column names the reel: “%1”.").arg(m_open.front().text),
               tr("Say so above the column in the dialog, or with --column '%1=sample'. If none does, make one pad "
                  "(--sample).")
                   .arg(m_open.front().heading),
               Error::Code::Question);
    case Unclear::About::DateOrder:
        refuse(m_place + tr("“%1” can be more than one date, and the other dates do not settle it.").arg(text),
               tr("State the order of day and month, in the dialog or with --date-order dmy, mdy or ymd."),
               Error::Code::Question);
    case Unclear::About::Date:
        refuse(
            m_place + tr("“%1” is not a date, or it is in the future.").arg(text),
            tr("Correct it, state the date with --tested-at, or leave its column out with --column 'HEADING=ignore'."));
    case Unclear::About::Figure:
        refuse(m_place + tr("“%1” is not a possible figure for %2.").arg(text, m_open.front().heading),
               tr("Correct it, state the scale if 1 stands for 100 % (--scale fraction), or leave its column out with "
                  "--column 'HEADING=ignore'."));
    case Unclear::About::Word:
    case Unclear::About::Grouping:
        break;
    }
    askAboutWords();
}

void Questions::askAboutColumn(const exchange::Sample& sample, const QString& heading, const QStringList& texts) const {
    refuse(m_file.placeOf(sample) +
               tr("rows that would be averaged differ in the column “%1” (“%2”), which has no role.")
                   .arg(heading, texts.join("”, “").left(80)),
           tr("Say what it holds, above the column in the dialog or with --column '%1=ROLE'. The role “ignore” leaves "
              "it out.")
               .arg(heading),
           Error::Code::Question);
}

void Questions::askAboutNames(const exchange::Sample& sample, const QStringList& words) const {
    refuse(m_file.placeOf(sample) +
               tr("rows that would be averaged have different words in their names: “%1”.").arg(words.join("”, “")),
           tr("Say what each means, with “Another word…” in the dialog or with --word '%1=KEY'. The meaning “piece” "
              "lets it count.")
               .arg(words.first()),
           Error::Code::Question);
}

void Questions::askAboutRepeat(const exchange::Sample& sample) const {
    refuse(m_file.placeOf(sample) + tr("piece %1 comes twice, and nothing tells its readings apart.").arg(sample.piece),
           tr("Add a column for the UV content or the backing, or leave one row out. If both are to count, make the "
              "pads as the file has them (--group file)."),
           Error::Code::Question);
}

void Questions::askAboutSheets(const exchange::Sample& sample, const QString& otherSheet) const {
    refuse(m_file.placeOf(sample) + tr("the sheet “%1” has the same side of the same reel.").arg(otherSheet),
           tr("If each sheet is a side, say so under Words in the dialog, or with --word '%1=top'. If they are to be "
              "averaged, make the pads as the file has them (--group file).")
               .arg(otherSheet),
           Error::Code::Question);
}

} // namespace chromapad::lab
