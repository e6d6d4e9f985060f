#include "cli/filters/roff_date.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum {
    SECONDS_PER_DAY = 86400,
    NEW_JERSEY_LAG = 5 * 3600, /* V7 troff knew one time zone, and no summer time */
    EPOCH_YEAR = 1970,
    LAST_YEAR = 9999,
};

static int days_in_month(int year, int month)
{
    static const int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    bool leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return days[month - 1] + (month == 2 && leap);
}

/* Sakamoto's rule. */
static int weekday_of(const struct formatter_date *date)
{
    static const int month_shift[] = {0, 3, 2, 5, 0, 3, 5, 1, 4, 6, 2, 4};
    int year = date->year - (date->month < 3);
    return (year + year / 4 - year / 100 + year / 400 + month_shift[date->month - 1] + date->day) %
               7 +
           1;
}

static bool read_calendar_date(const char *text, struct formatter_date *date)
{
    static const char shape[] = "0000-00-00";
    for (size_t i = 0; i < sizeof shape; i++) {
        if (shape[i] == '0' ? !isdigit((unsigned char)text[i]) : text[i] != shape[i])
            return false;
    }
    date->year = (int)strtol(text, NULL, 10);
    date->month = (int)strtol(text + strlen("0000-"), NULL, 10);
    date->day = (int)strtol(text + strlen("0000-00-"), NULL, 10);
    return date->year > 0 && date->month >= 1 && date->month <= 12 && date->day >= 1 &&
           date->day <= days_in_month(date->year, date->month);
}

/* By hand, since even gmtime loads the local time zone, and that is a good part of a short job. */
static bool read_epoch(const char *text, struct formatter_date *date)
{
    char *end = NULL;
    errno = 0;
    long long seconds = strtoll(text, &end, 10);
    if (errno || *end || seconds < 0)
        return false;
    /* Division towards zero keeps the first five hours in 1970, as V7 did. */
    long long days = (seconds - NEW_JERSEY_LAG) / SECONDS_PER_DAY;
    *date = (struct formatter_date){.year = EPOCH_YEAR, .month = 1};
    while (days >= days_in_month(date->year, date->month) && date->year <= LAST_YEAR) {
        days -= days_in_month(date->year, date->month);
        date->year += date->month / 12;
        date->month = date->month % 12 + 1;
    }
    date->day = (int)(days % 31) + 1;
    return date->year <= LAST_YEAR;
}

static void read_clock(struct formatter_date *date)
{
    time_t now = time(NULL);
    struct tm local = {.tm_mday = 1};
    localtime_r(&now, &local);
    *date = (struct formatter_date){local.tm_year + 1900, local.tm_mon + 1, local.tm_mday, 0};
}

bool roff_date_find(const char *argument, struct formatter_date *date, struct diag *diag)
{
    const char *epoch = getenv("SOURCE_DATE_EPOCH");
    if (argument) {
        if (!read_calendar_date(argument, date)) {
            diag_error(diag, NOWHERE, "--date %s: expected a date such as 1979-01-10", argument);
            return false;
        }
    } else if (epoch && *epoch) {
        if (!read_epoch(epoch, date)) {
            diag_error(diag, NOWHERE, "SOURCE_DATE_EPOCH=%s: expected seconds since 1970", epoch);
            return false;
        }
    } else {
        read_clock(date);
    }
    date->weekday = weekday_of(date);
    return true;
}
