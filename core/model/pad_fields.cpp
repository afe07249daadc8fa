#include "core/model/pad_fields.h"

#include "core/model/pad_member.h"

#include <algorithm>

namespace chromapad {
namespace {

constexpr PadField fields[] = {
    {.member = memberAt<&PadDetails::sample>,
     .label = QT_TRANSLATE_NOOP("PadField", "sample"),
     .column = "sample",
     .jsonKey = "sample",
     .fileKey = "sample",
     .aliases = "reel reelno reelnr reelnumber reelid roll rollno rollnumber jumbo jumboreel parentreel tambour "
                "tambournr tambournummer rolle rollennr rollennummer",
     .option = "sample",
     .help = "The sample or reel number.",
     .format = 1},
    {.member = memberAt<&PadDetails::machine>,
     .label = QT_TRANSLATE_NOOP("PadField", "machine"),
     .column = "machine",
     .jsonKey = "machine",
     .fileKey = "machine",
     .aliases = "pm papermachine machineno maschine papiermaschine",
     .option = "machine",
     .help = "The paper machine.",
     .carriesOver = true,
     .format = 1},
    {.member = memberAt<&PadDetails::grade>,
     .label = QT_TRANSLATE_NOOP("PadField", "grade"),
     .column = "grade",
     .jsonKey = "grade",
     .fileKey = "grade",
     .aliases = "product papergrade sorte produkt",
     .option = "grade",
     .help = "The grade.",
     .carriesOver = true,
     .format = 1},
    {.member = memberAt<&PadDetails::position>,
     .label = QT_TRANSLATE_NOOP("PadField", "position"),
     .column = "reel_position",
     .jsonKey = "position",
     .fileKey = "reelPosition",
     .aliases = "position cdposition pos",
     .option = "position",
     .help = "The position across the reel.",
     .format = 1},
    {.member = memberAt<&PadDetails::turnUpAt>,
     .label = QT_TRANSLATE_NOOP("PadField", "turn-up"),
     .column = "turn_up_at",
     .jsonKey = "turnUpAt",
     .fileKey = "turnUpAt",
     .aliases = "turnup",
     .option = "turn-up",
     .help = "The turn-up time, as 2026-03-14T06:30.",
     .format = 1},
    {.member = memberAt<&PadDetails::lot>,
     .label = QT_TRANSLATE_NOOP("PadField", "lot"),
     .column = "lot",
     .jsonKey = "lot",
     .fileKey = "lot",
     .aliases = "lotno lotnumber charge chargennr",
     .option = "lot",
     .help = "The lot.",
     .carriesOver = true,
     .format = 1},
    {.member = memberAt<&PadDetails::customer>,
     .label = QT_TRANSLATE_NOOP("PadField", "customer"),
     .column = "customer",
     .jsonKey = "customer",
     .fileKey = "customer",
     .aliases = "client kunde",
     .option = "customer",
     .help = "The customer.",
     .limit = TextLimit::Line,
     .carriesOver = true,
     .format = 1},
    {.member = memberAt<&PadDetails::conditioning, &Conditioning::conditioned>,
     .label = QT_TRANSLATE_NOOP("PadField", "conditioning"),
     .column = "conditioned",
     .jsonKey = "conditioned",
     .fileKey = "conditioned",
     .option = "conditioned",
     .help = "Whether the pieces were conditioned.",
     .carriesOver = true,
     .format = 1},
    {.member = memberAt<&PadDetails::conditioning, &Conditioning::celsius>,
     .label = QT_TRANSLATE_NOOP("PadField", "temperature"),
     .column = "conditioning_celsius",
     .jsonKey = "temperature",
     .fileKey = "conditioningCelsius",
     .option = "temperature",
     .help = "Of the conditioning atmosphere, in °C.",
     .carriesOver = true,
     .format = 1},
    {.member = memberAt<&PadDetails::conditioning, &Conditioning::relativeHumidity>,
     .label = QT_TRANSLATE_NOOP("PadField", "humidity"),
     .column = "conditioning_humidity",
     .jsonKey = "humidity",
     .fileKey = "conditioningHumidity",
     .option = "humidity",
     .help = "Of the conditioning atmosphere, in percent.",
     .carriesOver = true,
     .format = 1},
    {.member = memberAt<&PadDetails::fwa>,
     .label = QT_TRANSLATE_NOOP("PadField", "whitening agent"),
     .column = "fwa",
     .jsonKey = "fwa",
     .fileKey = "fwa",
     .option = "fwa",
     .help = "Whether the paper has a fluorescent whitening agent.",
     .carriesOver = true,
     .format = 1},
    {.member = memberAt<&PadDetails::fluorescentDye>,
     .label = QT_TRANSLATE_NOOP("PadField", "fluorescent dye"),
     .column = "fluorescent_dye",
     .jsonKey = "fluorescentDye",
     .fileKey = "fluorescentDye",
     .option = "fluorescent-dye",
     .help = "Whether the paper has a fluorescent dye.",
     .carriesOver = true,
     .format = 1},
    {.member = memberAt<&PadDetails::remarks>,
     .label = QT_TRANSLATE_NOOP("PadField", "remarks"),
     .column = "remarks",
     .jsonKey = "remarks",
     .fileKey = "padRemarks",
     .option = "remarks",
     .help = "Text to print beneath the departures.",
     .limit = TextLimit::Note,
     .format = 1},
    // JSON gives its label, and not its key.
    {.member = memberAt<&PadDetails::method>,
     .label = QT_TRANSLATE_NOOP("PadField", "method"),
     .column = "method",
     .fileKey = "method",
     .option = "method",
     .carriesOver = true,
     .format = 1},
    {.member = memberAt<&PadDetails::programme>,
     .label = QT_TRANSLATE_NOOP("PadField", "programme"),
     .column = "programme",
     .jsonKey = "programme",
     .fileKey = "padProgramme",
     .option = "programme",
     .help = "What is reported besides the colour.",
     .carriesOver = true,
     .format = 1},
    {.member = memberAt<&PadDetails::pieces>,
     .label = QT_TRANSLATE_NOOP("PadField", "pieces"),
     .column = "pieces",
     .carriesOver = true,
     .format = 1},
    {.member = memberAt<&PadDetails::grammage>,
     .label = QT_TRANSLATE_NOOP("PadField", "grammage"),
     .column = "grammage",
     .jsonKey = "grammage",
     .fileKey = "padGrammage",
     .aliases = "grammage basisweight gsm flächengewicht flaechengewicht flächenmasse grammatur",
     .option = "grammage",
     .help = "As measured, in g/m².",
     .format = 1},
    {.member = memberAt<&PadDetails::receivedOn>,
     .label = QT_TRANSLATE_NOOP("PadField", "date of receipt"),
     .column = "received_on",
     .jsonKey = "receivedOn",
     .fileKey = "receivedOn",
     .aliases = "dateofreceipt eingangsdatum",
     .option = "received",
     .help = "The day on which the laboratory received the sample, as 2026-03-14.",
     .format = 2},
    {.member = memberAt<&PadDetails::samplingPlan>,
     .label = QT_TRANSLATE_NOOP("PadField", "sampling plan"),
     .column = "sampling_plan",
     .jsonKey = "samplingPlan",
     .fileKey = "samplingPlan",
     .aliases = "probenahmeplan",
     .option = "sampling-plan",
     .help = "The plan or method by which the sample was taken.",
     .limit = TextLimit::Line,
     .carriesOver = true,
     .format = 2},
};

constexpr bool isComplete(const PadField& field) {
    const bool isStored = field.member.text != nullptr && field.label != nullptr && field.column != nullptr;
    const bool isExchanged =
        field.jsonKey != nullptr && field.fileKey != nullptr && field.option != nullptr && field.help != nullptr;
    return isStored && (field.format == 1 || (field.format > 1 && isExchanged));
}

constexpr int partsOfConditioning = 3;

static_assert(std::ranges::all_of(fields, isComplete), "A field lacks a name or its format.");
static_assert(std::size(fields) == countOfMembers<PadDetails>() - 1 + partsOfConditioning,
              "Each member of PadDetails needs a row.");
static_assert(countOfMembers<Conditioning>() == partsOfConditioning);

} // namespace

std::span<const PadField> padFields() {
    return fields;
}

int formatNeededFor(const PadDetails& details) {
    int format = 1;
    for (const PadField& field : fields) {
        if (field.format > format && !field.member.text(details).isEmpty()) {
            format = field.format;
        }
    }
    return format;
}

PadDetails carriedOver(const PadDetails& details) {
    PadDetails kept;
    for (const PadField& field : fields) {
        if (field.carriesOver) {
            field.member.copy(details, kept);
        }
    }
    return kept;
}

} // namespace chromapad
