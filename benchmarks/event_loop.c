/* A plain event loop that shares nothing with the engine: the reference for fleets too large to
 * solve exactly. Python would need hours for the same precision. */
#include <math.h>
#include <stdlib.h>

#define QUEUE (1 << 20)

typedef struct { double time; int unit; } Finish;
static Finish heap[4096];
static int size, waiting_atom[QUEUE];
static double waiting_since[QUEUE];

static void push(Finish finish) {
    int at = size++;
    for (; at && heap[(at - 1) / 2].time > finish.time; at = (at - 1) / 2) heap[at] = heap[(at - 1) / 2];
    heap[at] = finish;
}

static Finish pop(void) {
    Finish first = heap[0], last = heap[--size];
    int at = 0;
    for (int child; (child = 2 * at + 1) < size; at = child) {
        if (child + 1 < size && heap[child + 1].time < heap[child].time) child++;
        if (heap[child].time >= last.time) break;
        heap[at] = heap[child];
    }
    heap[at] = last;
    return first;
}

static double exponential(double rate) { return -log(1 - drand48()) / rate; }

/* order and travel are atoms by units. totals gets the served calls, their travel and their wait. */
void run(int units, int atoms, const double *cumulative_calls, const double *service, const int *order,
         const double *travel, int queue, double warm_up, double end, double *busy, double *totals) {
    char *is_busy = calloc(units, 1);
    double rate = cumulative_calls[atoms - 1], next_call = 0;
    long head = 0, tail = 0;
    size = 0;
    srand48(1);
    while (next_call < end) {
        int unit = -1, atom;
        double now, since;
        if (size && heap[0].time < next_call) {
            Finish finish = pop();
            now = finish.time, unit = finish.unit, is_busy[unit] = 0;
            if (head == tail) continue;
            atom = waiting_atom[head % QUEUE], since = waiting_since[head++ % QUEUE];
        } else {
            now = since = next_call;
            next_call += exponential(rate);
            double draw = drand48() * rate;
            int high = atoms - 1;
            for (atom = 0; atom < high;) {
                int middle = (atom + high) / 2;
                if (cumulative_calls[middle] > draw) high = middle; else atom = middle + 1;
            }
            for (int place = 0; place < units && unit < 0; place++)
                if (!is_busy[order[atom * units + place]]) unit = order[atom * units + place];
            if (unit < 0) {
                if (queue) waiting_atom[tail % QUEUE] = atom, waiting_since[tail++ % QUEUE] = now;
                continue;
            }
        }
        double length = exponential(service[unit]);
        is_busy[unit] = 1;
        push((Finish){now + length, unit});
        if (now >= warm_up) {
            busy[unit] += length / (end - warm_up);
            totals[0] += 1, totals[1] += travel[atom * units + unit], totals[2] += now - since;
        }
    }
    free(is_busy);
}
