/* For each line on standard input, prints the milliseconds of processor time that ut_read_xml takes. */
#include <stdio.h>
#include <time.h>
#include <udunits2.h>

int main(int argc, char **argv) {
    ut_set_error_message_handler(ut_ignore);
    while (argc == 2 && getchar() != EOF) {
        struct timespec start, end;
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &start);
        ut_system *system = ut_read_xml(argv[1]);
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &end);
        if (system == NULL) return 1;
        ut_free_system(system);
        printf("%f\n", (end.tv_sec - start.tv_sec) * 1e3 + (end.tv_nsec - start.tv_nsec) / 1e6);
        fflush(stdout);
    }
    return 0;
}
