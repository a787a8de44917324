// The baseline of docs/performance.md: value iteration on the standard model (floor rounding, one customer class)
// on one thread, in hand-vectorised C++. It scans every lead time that can be optimal.
//
//   g++ -O3 -march=native -ffinite-math-only yardstick.cpp -o yardstick
//   yardstick MAX_SIZE MAX_BACKLOG REPUTATION_LEVELS MAX_LEAD_TIME STAGES DISCOUNT
//
// It prints the start value and the seconds taken. long-horizon.yaml and large.yaml are the same work.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <vector>

#ifdef __AVX512F__
constexpr int kLanes = 8;
#else
constexpr int kLanes = 4;
#endif
constexpr int kUnroll = 4, kMaxGap = 5;
using Lanes = double __attribute__((vector_size(8 * kLanes), may_alias));

static std::vector<double> geometric(int max) {
  std::vector<double> p(max + 1);
  double total = 0;
  for (int i = 1; i <= max; i++) total += p[i] = std::pow(0.855, i);
  for (double& x : p) x /= total;
  return p;
}

static double* table(size_t n) {
  auto* cells = static_cast<double*>(std::aligned_alloc(64, 8 * n));
  std::fill_n(cells, n, 0.0);
  return cells;
}

static Lanes& at(double* cell) { return *reinterpret_cast<Lanes*>(cell); }

int main(int argc, char** argv) {
  if (argc != 7) return std::fputs("see the top of yardstick.cpp\n", stderr), 2;
  const int maxSize = std::atoi(argv[1]), cap = std::atoi(argv[2]), levels = std::atoi(argv[3]);
  const int maxLead = std::atoi(argv[4]), stages = std::atoi(argv[5]), works = maxSize + cap + 1;
  const double beta = std::atof(argv[6]), alpha = 0.5, gamma = 10.0 / cap, xi = 1.0 / cap;
  const double step = double(cap) / (levels - 1);
  const int block = kLanes * kUnroll, row = (levels + block - 1) / block * block;
  const auto pSize = geometric(maxSize), pGap = geometric(kMaxGap);

  double *w = table((cap + 1) * row), *g = table(works * row), *h = table((maxLead + 2) * row);
  double* trust = table(row);
  std::vector<double> patience(maxLead + 1), slope(maxLead + 2);
  std::vector<int> next(works * row);
  for (int t = 0; t < levels; t++) trust[t] = std::exp(-gamma * t * step);
  for (int l = 0; l <= maxLead; l++) patience[l] = std::exp(-xi * l);
  for (int z = 0; z < works; z++)
    for (int t = 0; t < levels; t++)
      next[z * row + t] = std::min<int>(levels - 1, alpha * z / step + (1 - alpha) * t + 1e-9);

  const auto start = std::chrono::steady_clock::now();
  for (int stage = 0; stage < stages; stage++) {
    std::fill_n(g, works * row, 0.0);
    for (int s = 0; s < works; s++)
      for (int i = 1; i <= kMaxGap; i++)
        for (int t = 0; t < row; t += kLanes)
          at(g + s * row + t) += beta * pGap[i] * at(w + std::clamp(s - i, 0, cap) * row + t);
    std::copy_n(g, (cap + 1) * row, w);

    for (int s = 1; s < works; s++) {
      const int count = std::min(s, maxLead) + 1 + (s < maxLead);
      for (int i = 0; i < count; i++) {
        const int lead = i <= s ? i : maxLead, late = std::max(0, s - lead);
        const double e = slope[i] = patience[lead];
        const double* __restrict from = g + s * row;
        double* __restrict to = h + i * row;
        for (int t = 0; t < row; t++) to[t] = e * (from[next[late * row + t]] - late);
      }
      for (int t = 0; t < row; t += block)
        for (int a = std::max(1, s - cap); a <= std::min(maxSize, s); a++) {
          const int cell = (s - a) * row + t;
          Lanes margin[kUnroll], best[kUnroll];
          for (int u = 0; u < kUnroll; u++) margin[u] = 2.0 * a - at(g + cell + u * kLanes), best[u] = Lanes{} - 1e300;
          for (int i = 0; i < count; i++)
            for (int u = 0; u < kUnroll; u++) {
              const Lanes gain = slope[i] * margin[u] + at(h + i * row + t + u * kLanes);
              best[u] = gain > best[u] ? gain : best[u];
            }
          for (int u = 0; u < kUnroll; u++) at(w + cell + u * kLanes) += pSize[a] * at(trust + t + u * kLanes) * best[u];
        }
    }
  }
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  std::printf("%.12g %.4f\n", w[0], taken.count());
}
