#include "instrument/minolta/codec.h"

#include <algorithm>

namespace chromapad::instrument::minolta {
namespace {

constexpr qsizetype codeLength = 4;

bool endsLine(char byte) {
    return byte == '\r' || byte == '\n';
}

decltype(Decoded::frame) decodeLine(const QByteArray& line) {
    // Whatever precedes the last code was noise, or a reply that broke off.
    const qsizetype start = std::max(line.lastIndexOf("OK"), line.lastIndexOf("ER"));
    if (start < 0 || !isPrintable(line.mid(start))) {
        return Damaged{};
    }
    QByteArrayList fields = line.mid(start).split(',');
    for (QByteArray& field : fields) {
        field = field.trimmed();
    }
    const QByteArray code = fields.takeFirst();
    if (code.size() != codeLength || !isDigits(code.mid(2))) {
        return Damaged{};
    }
    // Bad command, bad parameter, communication fault.
    if (code == "ER00" || code == "ER03" || code == "ER08") {
        return Rejected{};
    }
    return Reply{.code = code, .lines = {fields}};
}

/// A field may give up decimals only to keep within the width, as "112.3" does beside "88.20". One that has them all
/// may be narrower, since padding is trimmed.
bool haveOneForm(const QByteArrayList& fields) {
    const auto decimalsOf = [](const QByteArray& field) { return field.size() - field.indexOf('.') - 1; };
    qsizetype width = 0;
    qsizetype decimals = 0;
    for (const QByteArray& field : fields) {
        width = std::max(width, field.size());
        decimals = std::max(decimals, decimalsOf(field));
    }
    return std::ranges::all_of(fields, [&](const QByteArray& field) {
        return field.contains('.') && (decimalsOf(field) == decimals || field.size() == width);
    });
}

bool hasSpike(const std::vector<double>& fractions) {
    // At a bandpass of 10 nm, no reflecting sample has a line this sharp.
    constexpr double tallest = 0.15;
    for (std::size_t band = 1; band + 1 < fractions.size(); ++band) {
        const auto [low, high] = std::minmax(fractions[band - 1], fractions[band + 1]);
        if (fractions[band] < low - tallest || fractions[band] > high + tallest) {
            return true;
        }
    }
    return false;
}

} // namespace

Decoded decodeReply(const QByteArray& input) {
    const auto* first = std::ranges::find_if_not(input, endsLine);
    const qsizetype start = first - input.begin();
    const qsizetype end = std::find_if(first, input.end(), endsLine) - input.begin();
    if (end == input.size()) {
        return unfinished<Reply>(input, start);
    }
    return {.frame = decodeLine(input.mid(start, end - start)), .consumed = end + 1};
}

Decoded decodeTwoLines(const QByteArray& input) {
    Decoded first = decodeReply(input);
    const auto* head = std::get_if<Reply>(&first.frame);
    if (!head || !head->succeeded()) {
        return first;
    }
    Decoded both = decodeReply(input.mid(first.consumed));
    if (std::holds_alternative<NeedMoreBytes>(both.frame)) {
        return unfinished<Reply>(input, 0);
    }
    both.consumed += first.consumed;
    if (auto* tail = std::get_if<Reply>(&both.frame); tail && tail->succeeded()) {
        tail->code = std::max(head->code, tail->code);
        tail->lines.prepend(head->fields());
    }
    return both;
}

QByteArray encodeLine(const QByteArray& code, const QByteArrayList& fields) {
    return (QByteArrayList{code} + fields).join(',').append(lineEnd);
}

std::optional<std::vector<int>> decodeIntegers(const QByteArrayList& fields, qsizetype count) {
    constexpr qsizetype mostDigits = 9;
    std::vector<int> numbers;
    for (const QByteArray& field : fields) {
        if (!isDigits(field) || field.size() > mostDigits) {
            return std::nullopt;
        }
        numbers.push_back(field.toInt());
    }
    return fields.size() == count ? std::optional(numbers) : std::nullopt;
}

std::optional<std::vector<double>> decodeTenThousandths(const QByteArrayList& fields) {
    return fields.join().contains('.') ? std::nullopt : decodeDecimals(fields, 31, -4);
}

QByteArrayList encodeTenThousandths(std::span<const double> fractions) {
    return encodeDecimals(fractions, 10'000, 0);
}

std::optional<std::vector<double>> decodePercentages(const QByteArrayList& fields) {
    auto fractions = decodeDecimals(fields, 39, -2);
    return fractions && haveOneForm(fields) && !hasSpike(*fractions) ? fractions : std::nullopt;
}

QByteArrayList encodePercentages(std::span<const double> fractions) {
    return encodeDecimals(fractions, 100, 2);
}

QByteArrayList encodeNarrowPercentages(std::span<const double> fractions) {
    constexpr qsizetype width = 5;
    QByteArrayList fields;
    for (const double fraction : fractions) {
        const QByteArray field = QByteArray::number(100 * fraction, 'f', 2);
        fields.append(field.size() > width ? QByteArray::number(100 * fraction, 'f', 1) : field.rightJustified(width));
    }
    return fields;
}

} // namespace chromapad::instrument::minolta
