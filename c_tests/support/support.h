/* What the parts of the harness need from one another. */
#ifndef SUPPORT_H
#define SUPPORT_H

#include "harness.h"

/* The number of false expectations in this process. */
extern int failure_count;

/* Makes the context that the case asks for current. */
bool open_context(const struct test_case *);

#endif
