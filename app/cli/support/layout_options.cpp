#include "app/cli/support/layout_options.h"

#include "core/lab/files/layouts.h"

#include <QFileInfo>

namespace chromapad::cli {
namespace {

/// At the last "=", since a heading may have one.
std::pair<QString, QString> halvesOf(const QString& option, const QString& text, const QString& example) {
    const qsizetype at = text.lastIndexOf(u'=');
    require(at >= 0, Text::tr("--%1 cannot be “%2”.").arg(option, text),
            Text::tr("Write it as --%1 '%2'.").arg(option, example));
    return {text.left(at).simplified().normalized(QString::NormalizationForm_C), text.mid(at + 1).trimmed()};
}

QString roleKeys() {
    QStringList keys;
    for (const exchange::ColumnRole& role : exchange::rolesToOffer()) {
        keys += role.side ? QStringList() : QStringList{role.key};
    }
    return keys.join(", ");
}

QString meaningKeys() {
    QStringList keys;
    std::ranges::transform(exchange::allMeanings(), std::back_inserter(keys), exchange::keyOfMeaning);
    return keys.join(", ");
}

} // namespace

Options layoutOptions() {
    return {
        {"column",
         Text::tr("What a column or a label holds, as 'Rulla=sample', '#5=opacity' or 'L2=wire.L'. May be repeated."),
         "HEADING=ROLE"},
        {"word", Text::tr("What a cell or a label means, as 'UV Ex=cut-420'. May be repeated."), "TEXT=KEY"},
        termOption<exchange::DateOrder>("date-order", Text::tr("The order of day, month and year.")),
        {"layout", Text::tr("Read by this layout: one of the laboratory's, or a layout's file."), "NAME"},
        {"save-layout", Text::tr("Keep all that was taught under this name."), "NAME"}};
}

exchange::Layout taughtBy(const Arguments& arguments) {
    exchange::Layout layout{
        .dateOrder = arguments.term<exchange::DateOrder>("date-order").value_or(exchange::DateOrder::Unknown)};
    for (const QString& text : arguments.texts("column")) {
        const auto [heading, key] = halvesOf("column", text, "Rulla=sample");
        const auto role = exchange::ColumnRole::parse(key);
        require(role.has_value(), Text::tr("“%1” is not a role.").arg(key),
                Text::tr("Choose from: %1; or a wavelength. A value may have “top.” or “wire.” before it.")
                    .arg(roleKeys()));
        layout.roles.insert(heading, *role);
    }
    for (const QString& text : arguments.texts("word")) {
        const auto [word, key] = halvesOf("word", text, "UV Ex=cut-420");
        const auto meaning = exchange::meaningOfKey(key);
        require(meaning.has_value(), Text::tr("“%1” is not a meaning.").arg(key),
                Text::tr("Choose from: %1.").arg(meaningKeys()));
        layout.teach(word, *meaning);
    }
    return layout;
}

exchange::Teaching teachingOf(const Arguments& arguments, bool recognises) {
    const exchange::Layout taught = taughtBy(arguments);
    const QString name = arguments.has("layout") ? arguments.required("layout") : QString();
    std::vector<exchange::Layout> kept;
    // A file that is refused must not leave a new database behind.
    if ((recognises || !name.isEmpty()) &&
        orThrow(records::Database::exists(orThrow(records::Location::parse(locationOf(arguments)))))) {
        lab::Laboratory laboratory = orThrow(lab::Laboratory::open(locationOf(arguments), {}));
        kept = orThrow(lab::layouts(laboratory));
    }
    if (name.isEmpty()) {
        return {.taught = taught, .kept = kept};
    }
    const auto named = lab::layoutNamed(kept, name);
    return {.taught = orThrow(named || !QFileInfo(name).isFile() ? named : lab::readLayoutFile(name)).with(taught)};
}

void keepIfAsked(const Arguments& arguments, lab::Laboratory& laboratory, exchange::Layout layout) {
    if (arguments.has("save-layout")) {
        layout.name = arguments.required("save-layout").simplified();
        orThrow(lab::keepLayout(laboratory, layout));
        printMessage(Text::tr("The layout is kept as “%1”.").arg(layout.name));
    }
}

void keepIfAsked(const Arguments& arguments, const exchange::Layout& layout) {
    if (arguments.has("save-layout")) {
        lab::Laboratory laboratory = openToWrite(arguments);
        keepIfAsked(arguments, laboratory, layout);
    }
}

} // namespace chromapad::cli
