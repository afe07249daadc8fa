#pragma once

#include "core/exchange/samples.h"

/// What must be settled before a file's readings go into a pad.
namespace chromapad::lab {

/// Gathers what is unclear about the readings that are to be used.
class Questions {
    Q_DECLARE_TR_FUNCTIONS(Questions)

public:
    explicit Questions(const exchange::SampleFile& file) : m_file(file) {}

    void add(const exchange::Sample& sample, const exchange::Unclear& unclear);
    /// Throws Failure if there is anything, with the options that settle it.
    void ask() const;

    /// For two readings of one side that differ under a heading which has no role.
    [[noreturn]] void askAboutColumn(const exchange::Sample& sample, const QString& heading,
                                     const QStringList& texts) const;
    /// For rows of one side whose names fall into a few kinds, as "UV on" and "UV off" do.
    [[noreturn]] void askAboutNames(const exchange::Sample& sample, const QStringList& words) const;
    [[noreturn]] void askAboutRepeat(const exchange::Sample& sample) const;
    /// For two sheets that hold the same side of one reel.
    [[noreturn]] void askAboutSheets(const exchange::Sample& sample, const QString& otherSheet) const;

private:
    [[noreturn]] void askAboutWords() const;

    const exchange::SampleFile& m_file;
    QString m_place;
    std::vector<exchange::Unclear> m_open;
};

} // namespace chromapad::lab
