/* A tree over the sorted points. Far from a cell, its weights act as a short series in their
 * moments. */
#include "linalg/power-sums.h"

#include <math.h>

#define N_TERMS 12
#define LEAF_SIZE 8

/* The series converges like this to the power N_TERMS. */
#define MAX_RADIUS_BY_DISTANCE 0.3

typedef struct {
    const double *points, *weights;
    double exponent;
    double binomials[N_TERMS];
    double *sums;
} Line;

static void
add_directly(const Line *line, int first, int end, int first_target, int end_target)
{
    for (int target = first_target; target < end_target; target++) {
        for (int i = first; i < end; i++) {
            double difference = line->points[target] - line->points[i];
            line->sums[target] +=
                i == target ? 0
                            : line->weights[i] *
                                  copysign(pow(fabs(difference), line->exponent), difference);
        }
    }
}

/* Adds the points from @first to @end to the sums of the targets, which include those points.
 * Targets that are far enough get the series, and the others go on to the two halves. */
static void
add_cell(const Line *line, int first, int end, int first_target, int end_target)
{
    double centre = (line->points[first] + line->points[end - 1]) / 2,
           radius = line->points[end - 1] - centre;
    double moments[N_TERMS] = {0};

    for (int i = first; i < end; i++) {
        double term = line->weights[i],
               offset = radius > 0 ? (centre - line->points[i]) / radius : 0;

        for (int k = 0; k < N_TERMS; k++) {
            moments[k] += line->binomials[k] * term;
            term *= offset;
        }
    }
    for (int side = 0; side < 2; side++) {
        while (side == 0 ? first_target < first : end_target > end) {
            int target = side == 0 ? first_target : end_target - 1;
            double difference = line->points[target] - centre, ratio = radius / difference,
                   series = 0;

            if (fabs(ratio) > MAX_RADIUS_BY_DISTANCE)
                break;
            for (int k = N_TERMS - 1; k >= 0; k--)
                series = series * ratio + moments[k];
            line->sums[target] +=
                series * copysign(pow(fabs(difference), line->exponent), difference);
            first_target += side == 0;
            end_target -= side == 1;
        }
    }
    if (end - first <= LEAF_SIZE) {
        add_directly(line, first, end, first_target, end_target);
        return;
    }
    add_cell(line, first, (first + end) / 2, first_target, end_target);
    add_cell(line, (first + end) / 2, end, first_target, end_target);
}

void
pt_power_sums(const double *points, const double *weights, int count, double exponent, double *sums)
{
    Line line = {points, weights, exponent, {1}, sums};

    for (int k = 1; k < N_TERMS; k++)
        line.binomials[k] = line.binomials[k - 1] * (exponent - k + 1) / k;
    for (int i = 0; i < count; i++)
        sums[i] = 0;
    if (count > 0)
        add_cell(&line, 0, count, 0, count);
}
