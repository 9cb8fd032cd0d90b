#include "experiments/claims/listings/exact.hpp"

#include <vector>

namespace stringlab::claims {
namespace {

/// Positions count from 1, as in the lecture; entry 0 of `s` is unused.
std::vector<std::size_t> listed_z_values(const std::vector<int>& s, bool copies_in_case_2_2) {
    const auto first_mismatch = [&](std::size_t at, std::size_t in_prefix) {
        for (; at < s.size() && s[at] == s[in_prefix]; ++at) ++in_prefix;
        return at;
    };
    std::vector<std::size_t> z(s.size());
    std::size_t l = 0;
    std::size_t r = 0;
    for (std::size_t k = 2; k < s.size(); ++k) {
        const std::size_t beta = k > r ? 0 : r - k + 1;
        const std::size_t earlier = k > r ? 0 : z[k - l + 1];
        if (earlier < beta) {
            z[k] = earlier;
            continue;
        }
        const std::size_t q = first_mismatch(k + beta, beta + 1);
        if (q == k + beta) {
            z[k] = copies_in_case_2_2 ? earlier : beta;
        } else {
            z[k] = q - k;
            l = k;
            r = q - 1;
        }
    }
    return z;
}

}  // namespace

Listing z_listing(std::string name, ZFaults faults) {
    return listing("exact", std::move(name), [faults](const Query& query, Bytes text, Found found) {
        const Bytes pattern = query.pattern();
        const std::size_t m = pattern.size();
        std::vector<int> s{0};
        s.insert(s.end(), pattern.begin(), pattern.end());
        s.push_back(byte_values);  // `$`
        s.insert(s.end(), text.begin(), text.end());
        const std::vector<std::size_t> z = listed_z_values(s, faults.copies_in_case_2_2);
        const std::size_t length = s.size() - 1;
        const std::size_t last = faults.scan_stops_early ? length - m - 1 : length - m + 1;
        for (std::size_t i = m + 2; i <= last; ++i) {
            if (z[i] == m) found(i - m - 2);
        }
    });
}

exact::BorderTable listed_borders(Bytes pattern, bool mended) {
    exact::BorderTable s(pattern.size() + 1);
    s[0] = -1;
    for (std::size_t i = 2; i <= pattern.size(); ++i) {
        std::ptrdiff_t h = s[i - 1];
        while (h >= 0) {
            if (pattern[i - 1] == pattern[h]) {
                s[i] = h + 1;
                h = mended ? -2 : -1;
            } else {
                h = s[h];
            }
        }
        if (h == -1) s[i] = 0;
    }
    return s;
}

Listing kmp_listing(bool mended) {
    return listing("exact", mended ? "the listing with h := −2 on success" : "the listing",
                   [mended](const Query& query, Bytes text, Found found) {
                       NullProbe probe;
                       exact::scan_with_borders(query.pattern(),
                                                listed_borders(query.pattern(), mended), text,
                                                probe, found);
                   });
}

}  // namespace stringlab::claims
