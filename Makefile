PROFILE ?= release
OUT := target/$(if $(filter dev,$(PROFILE)),debug,$(PROFILE))
LIB := $(OUT)/lib
OTHER_NAMES := libGL.so libOpenGL.so libOpenGL.so.0 libGLX.so libGLX.so.0 libEGL.so libEGL.so.1 \
	libGLESv2.so libGLESv2.so.2 libOSMesa.so libOSMesa.so.6 libOSMesa.so.8

.PHONY: all
all:
	cargo build --profile $(PROFILE)
	@mkdir -p $(LIB)
	@cmp -s $(OUT)/libferrogl.so $(LIB)/libGL.so.1 || install -m 755 $(OUT)/libferrogl.so $(LIB)/libGL.so.1
	@for name in $(OTHER_NAMES); do ln -sf libGL.so.1 $(LIB)/$$name; done

# C tests. `make c-test T="name ..." CASES="word ..."` runs some; `make c-test-system` runs them on the system's OpenGL.
CFLAGS ?= -O1 -g
WARNINGS := -Wall -Wextra -Werror
LINK_GL := -L$(LIB) -Wl,-rpath,$(abspath $(LIB)) -lGL
T ?= $(basename $(notdir $(wildcard c_tests/*.c)))
TEST_HEADERS := $(wildcard c_tests/*.h c_tests/*/*.h include/*/*.h)
TEST_LIBS := -lX11 -lm -ldl -pthread
SUPPORT := $(wildcard c_tests/support/*.c)
SUPPORT_OBJECTS := $(SUPPORT:c_tests/%.c=$(OUT)/c_tests/%.o)

.PHONY: c-test c-test-system
c-test: all $(T:%=$(OUT)/c_tests/%)
	@scripts/run-tests $(T:%=$(OUT)/c_tests/%)

c-test-system: $(T:%=target/system/%)
	@scripts/run-tests $^

$(SUPPORT_OBJECTS): $(OUT)/%.o: %.c $(TEST_HEADERS)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(WARNINGS) -Iinclude -DON_SYSTEM_GL=0 -c $< -o $@

$(OUT)/c_tests/%: c_tests/%.c $(SUPPORT_OBJECTS) $(TEST_HEADERS) | all
	@$(CC) $(CFLAGS) $(WARNINGS) -Iinclude $< $(SUPPORT_OBJECTS) -o $@ $(LINK_GL) $(TEST_LIBS)

target/system/%: c_tests/%.c $(SUPPORT) $(TEST_HEADERS)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(WARNINGS) -DON_SYSTEM_GL=1 $< $(SUPPORT) -o $@ -lGL -lEGL -lOSMesa $(TEST_LIBS)
