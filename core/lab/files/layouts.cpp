#include "core/lab/files/layouts.h"

#include "core/exchange/sample_file.h"
#include "core/model/entry_limits.h"
#include "core/model/files.h"
#include "core/records/settings.h"

#include <QJsonDocument>

#include <algorithm>

namespace chromapad::lab {
namespace {

using exchange::Layout;

struct LayoutsText {
    Q_DECLARE_TR_FUNCTIONS(Layouts)
};

constexpr const char* layoutPrefix = "layout.";

QByteArray settingOf(const QString& name) {
    return layoutPrefix + name.simplified().toCaseFolded().toUtf8();
}

std::vector<Layout> layoutsIn(records::Sql& sql) {
    std::vector<Layout> kept;
    for (const QString& json : records::settingsUnder(sql, layoutPrefix)) {
        kept.push_back(orThrow(exchange::layoutFromJson(json.toUtf8())));
    }
    return kept;
}

} // namespace

Result<std::vector<Layout>> layouts(Laboratory& laboratory) {
    return laboratory.read(layoutsIn);
}

Result<Layout> layoutNamed(std::span<const Layout> kept, const QString& name) {
    const auto found =
        std::ranges::find_if(kept, [&name](const Layout& layout) { return Layout::isSameWord(layout.name, name); });
    if (found != kept.end()) {
        return *found;
    }
    QStringList names;
    std::ranges::transform(kept, std::back_inserter(names), &Layout::name);
    return fail(Error::Code::Input, LayoutsText::tr("There is no layout “%1”.").arg(name),
                names.isEmpty() ? LayoutsText::tr("Teach it first, in the import dialog or with --save-layout.")
                                : LayoutsText::tr("Choose from: %1.").arg(names.join(", ")));
}

Result<void> keepLayout(Laboratory& laboratory, const Layout& layout) {
    return laboratory.write(Role::Tester, [&](records::Sql& sql) {
        require(!layout.name.trimmed().isEmpty(), LayoutsText::tr("The layout has no name."),
                LayoutsText::tr("Give it one."));
        requireWithin(TextLimit::Name, LayoutsText::tr("Layout's name"), layout.name);
        records::setSetting(sql, settingOf(layout.name).constData(), QString::fromUtf8(exchange::layoutJson(layout)),
                            laboratory.stamp());
    });
}

Result<void> removeLayout(Laboratory& laboratory, const QString& name) {
    return laboratory.write(Role::Supervisor, [&](records::Sql& sql) {
        std::ignore = orThrow(layoutNamed(layoutsIn(sql), name));
        records::setSetting(sql, settingOf(name).constData(), {}, laboratory.stamp());
    });
}

Result<Layout> readLayoutFile(const QString& path) {
    return exchange::namingFile(
        path, catchFailure([&path] { return orThrow(exchange::layoutFromJson(exchange::contentOfFile(path))); }));
}

Result<void> writeLayoutFile(const QString& path, const Layout& layout) {
    return writeFile(path, QJsonDocument::fromJson(exchange::layoutJson(layout)).toJson());
}

} // namespace chromapad::lab
