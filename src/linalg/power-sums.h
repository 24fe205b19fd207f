/* Sums of a power of the distance between points on a line, in about n log n steps. */
#pragma once

/* sums[i] = Σⱼ weights[j]·sign(Δ)·|Δ|^@exponent for Δ = points[i] − points[j], to about eight
 * digits. The points must be ascending and distinct. */
void pt_power_sums(const double *points, const double *weights, int count, double exponent,
                   double *sums);
