#pragma once

// Precompiled for clang-tidy, which would otherwise spend half its time on these. The compiler never sees this file.
#include <QCoreApplication>
#include <QDateTime>
#include <QDir>
#include <QFile>
#include <QHash>
#include <QJsonArray>
#include <QJsonObject>
#include <QMap>
#include <QRegularExpression>
#include <QStringList>
#include <QThread>
#include <QUuid>
#include <QVariant>
#include <tl/expected.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <deque>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <random>
#include <ranges>
#include <span>
#include <stop_token>
#include <thread>
#include <vector>
