/* A sensor loop. It integrates a gyroscope, mends the drift of that rotation matrix, and finds the attitude from
 * gravity and north. It needs no heap, no libm and no double. The sensors are simulated: replace read_sensors. */

#include "board.h"
#include "polar_decomp.h"

enum { STEPS = 300, STEPS_A_REPORT = 100 };

static const float STEP_SECONDS = 0.01f, DEGREES = 57.29578f;

/* In the world's frame, whose x is north and whose z is up. The magnetic field dips. */
static const float UP[3] = {0, 0, 1}, FIELD[3] = {0.5f, 0, -0.866f};

/* In the body's frame: radians a second, and two unit vectors. */
typedef struct {
    float spin[3], up[3], field[3];
} Readings;

/* The board turns steadily about one axis. Every matrix here is by rows, and takes the body's frame to the world's. */
static Readings read_sensors(int step) {
    static const float spin[3] = {0.1f, -0.2f, 0.3f};
    Readings readings;
    pdec_quat_f32 truth;
    float turned[3], r[9];
    int i;
    for (i = 0; i < 3; i++)
        turned[i] = spin[i] * STEP_SECONDS * (float)step;
    pdec_from_rotation_vector_f32(turned, &truth);
    pdec_quat_to_matrix_f32(&truth, PDEC_ROW_MAJOR_3X3, r);
    for (i = 0; i < 3; i++) {
        readings.spin[i] = spin[i];
        readings.up[i] = r[i] * UP[0] + r[3 + i] * UP[1] + r[6 + i] * UP[2];
        readings.field[i] = r[i] * FIELD[0] + r[3 + i] * FIELD[1] + r[6 + i] * FIELD[2];
    }
    return readings;
}

/* A first-order step stretches the matrix a little. One Newton step of the polar decomposition takes that out. */
static pdec_status integrate(float r[9], const float spin[3]) {
    float *row;
    for (row = r; row < r + 9; row += 3) {
        const float x = row[0], y = row[1], z = row[2];
        row[0] += (y * spin[2] - z * spin[1]) * STEP_SECONDS;
        row[1] += (z * spin[0] - x * spin[2]) * STEP_SECONDS;
        row[2] += (x * spin[1] - y * spin[0]) * STEP_SECONDS;
    }
    return pdec_renormalize_f32(r, PDEC_ROW_MAJOR_3X3, r);
}

/* Wahba's problem: the best rotation is the one nearest to the weighted sum of the outer products world * body^T. */
static pdec_status find_attitude(const Readings *readings, pdec_quat_f32 *attitude) {
    const float trust_in_compass = 0.2f;
    float sum[9];
    int i;
    for (i = 0; i < 9; i++)
        sum[i] = UP[i / 3] * readings->up[i % 3] + trust_in_compass * FIELD[i / 3] * readings->field[i % 3];
    return pdec_nearest_rotation_f32(sum, PDEC_ROW_MAJOR_3X3, attitude);
}

static void print_degrees(const char *name, float radians) {
    char text[8], *first = text + sizeof text - 1;
    int tenths = (int)((radians < 0 ? -radians : radians) * DEGREES * 10 + 0.5f), place;
    *first = 0;
    for (place = 0; place < 2 || tenths > 0; place++, tenths /= 10) {
        if (place == 1)
            *--first = '.';
        *--first = (char)('0' + tenths % 10);
    }
    if (radians < 0)
        *--first = '-';
    board_print(name);
    board_print(first);
}

/* Yaw about z, then pitch about the new y, then roll about the new x. */
static pdec_status report(const char *source, const pdec_quat_f32 *attitude) {
    float angles[3];
    const pdec_status status = pdec_to_euler_sequence_f32(attitude, "ZYX", NULL, angles);
    if (status == PDEC_OK) {
        board_print(source);
        print_degrees(" roll ", angles[2]);
        print_degrees(" pitch ", angles[1]);
        print_degrees(" yaw ", angles[0]);
        board_print("\n");
    }
    return status;
}

#define CHECK(call)                                                                                                    \
    if ((status = (call)) != PDEC_OK)                                                                                  \
    break

int main(void) {
    static float r[9] = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    pdec_status status = PDEC_OK;
    int step;
    for (step = 1; step <= STEPS; step++) {
        const Readings readings = read_sensors(step);
        pdec_quat_f32 integrated, measured;
        CHECK(integrate(r, readings.spin));
        if (step % STEPS_A_REPORT == 0) {
            CHECK(pdec_nearest_rotation_f32(r, PDEC_ROW_MAJOR_3X3, &integrated));
            CHECK(find_attitude(&readings, &measured));
            CHECK(report("gyroscope:        ", &integrated));
            CHECK(report("gravity and north:", &measured));
        }
    }
    if (status != PDEC_OK)
        board_print(pdec_status_message(status));
    return status != PDEC_OK;
}
