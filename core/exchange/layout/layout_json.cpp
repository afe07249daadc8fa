#include "core/exchange/layout/layout.h"
#include "core/model/json.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace chromapad::exchange {
namespace {

struct LayoutJsonText {
    Q_DECLARE_TR_FUNCTIONS(Layout)
};

constexpr QLatin1String layoutFormat{"chromapad-layout"};

template <typename Value>
Value understood(const std::optional<Value>& value, const QString& text) {
    require(value.has_value(),
            LayoutJsonText::tr("the layout has “%1”, which this Chromapad does not know.").arg(text.left(40)),
            LayoutJsonText::tr("Update Chromapad, or correct the layout's file."));
    return *value;
}

template <typename Enum>
Enum termIn(const QJsonValue& value) {
    return value.isString() ? understood(fromKey<Enum>(value.toString()), value.toString()) : Enum();
}

} // namespace

QByteArray layoutJson(const Layout& layout) {
    QJsonObject roles;
    for (auto entry = layout.roles.begin(); entry != layout.roles.end(); ++entry) {
        roles[entry.key()] = entry.value().text();
    }
    QJsonArray words;
    for (const auto& [text, meaning] : layout.words) {
        words.append(QJsonObject{{"text", text}, {"means", keyOfMeaning(meaning)}});
    }
    const Circumstances& stated = layout.circumstances;
    return QJsonDocument(QJsonObject{{"format", layoutFormat},
                                     {"name", layout.name},
                                     {"headings", QJsonArray::fromStringList(layout.headings)},
                                     {"columns", roles},
                                     {"words", words},
                                     {"dateOrder", keyOf(layout.dateOrder)},
                                     {"scale", keyOf(stated.scale)},
                                     {"bandpass", keyOf(stated.bandpass)},
                                     {"geometry", keyOf(stated.geometry)},
                                     {"uv", keyOf(stated.uv)},
                                     {"instrument", stated.instrument},
                                     {"viewing", orNull(stated.viewing)}})
        .toJson(QJsonDocument::Compact);
}

Result<Layout> layoutFromJson(const QByteArray& json) {
    return catchFailure([&json] {
        const QJsonObject object = QJsonDocument::fromJson(json).object();
        require(object["format"] == layoutFormat,
                LayoutJsonText::tr("this is not a layout of Chromapad's, or it is damaged."),
                LayoutJsonText::tr("Save the layout as a file again."));
        Layout layout{.name = object["name"].toString().simplified(),
                      .dateOrder = termIn<DateOrder>(object["dateOrder"]),
                      .circumstances = {.scale = termIn<Scale>(object["scale"]),
                                        .bandpass = termIn<BandpassState>(object["bandpass"]),
                                        .geometry = termIn<Geometry>(object["geometry"]),
                                        .uv = termIn<UvMode>(object["uv"]),
                                        .instrument = object["instrument"].toString()},
                      .headings = object["headings"].toVariant().toStringList()};
        if (object["viewing"].isString()) {
            layout.circumstances.viewing = termIn<Method>(object["viewing"]);
        }
        const QJsonObject roles = object["columns"].toObject();
        for (const QString& heading : roles.keys()) {
            const QString text = roles[heading].toString();
            layout.roles.insert(heading, understood(ColumnRole::parse(text), text));
        }
        for (const QJsonValue word : object["words"].toArray()) {
            const QString key = word["means"].toString();
            layout.teach(word["text"].toString(), understood(meaningOfKey(key), key));
        }
        return layout;
    });
}

} // namespace chromapad::exchange
