# make              the library, in target/release/lib, and the command target/release/ferrogl
# make install      into $(DESTDIR)$(PREFIX), by default /usr/local; `make uninstall` undoes it
# make dist         a relocatable tarball and a Debian package for glibc 2.17, in target/dist
# make wheel        a wheel for glibc 2.17, in target/dist
# make demo         renders target/release/mirror.png
# make check        the Rust, C and Fortran tests; `make c-test T="file ..." CASES="word ..."` runs some C tests
# make check-aarch64  builds for AArch64, and runs the C tests and compares pictures under qemu; takes T and CASES
# make valgrind     the C tests under valgrind; takes T and CASES too
# make fuzz         both fuzz targets, for FUZZ_SECONDS each; `make -j2 fuzz` runs them side by side
# make conformance  the piglit tests in tests/conformance
# make bench        speed beside llvmpipe; `make bench ARGS="--quick word ..."` runs some cases briefly
# make apps         real programs beside llvmpipe; `make apps ARGS="--match word"` runs some
# make wheel-apps   the wheel with the Python packages that it is for
# make lint         formatters, linters, and whether include/ is up to date
# make headers      rewrites include/
# PROFILE=dev builds faster, into target/debug.
# TARGET=x86_64-unknown-linux-gnu or another Rust target builds as for the packages, into target/TARGET/release.

PROFILE ?= release
TARGET :=
OUT := target/$(if $(TARGET),$(TARGET)/)$(if $(filter dev,$(PROFILE)),debug,$(PROFILE))
LIB := $(OUT)/lib
OTHER_NAMES := libGL.so libOpenGL.so libOpenGL.so.0 libGLX.so libGLX.so.0 libEGL.so libEGL.so.1 \
	libGLESv1_CM.so libGLESv1_CM.so.1 libGLESv2.so libGLESv2.so.2 libOSMesa.so libOSMesa.so.6 libOSMesa.so.8
VENDORS := $(OUT)/glvnd/libGLX_ferrogl.so.0 $(OUT)/glvnd/libEGL_ferrogl.so.0
export TARGET_CC := $(if $(TARGET),target/$(TARGET)/cc)

# Most of the code is cold, and the hot loops say what to inline, so LLVM may copy and pad less.
SMALLER := inline-threshold=120 inlinehint-threshold=225 inlinecold-threshold=45 unroll-runtime=false \
	tail-dup-placement=false align-all-functions=2
# With the first, rustc calls directly and not through the GOT; the second gives back full RELRO.
RELEASE_FLAGS := -Crelro-level=partial -Clink-arg=-Wl,-z,now $(SMALLER:%=-Cllvm-args=-%)

.PHONY: all library
all: $(VENDORS)

library: export RUSTFLAGS += $(if $(filter release,$(PROFILE)),$(RELEASE_FLAGS))
library:
	+$(if $(TARGET),scripts/portable-build $(TARGET),cargo build) --profile $(PROFILE)
	@mkdir -p $(LIB)
	@cmp -s $(OUT)/libferrogl.so $(LIB)/libGL.so.1 || install -m 755 $(OUT)/libferrogl.so $(LIB)/libGL.so.1
	@for name in $(OTHER_NAMES); do ln -sf libGL.so.1 $(LIB)/$$name; done

# Not links: ldconfig would follow one, and make it the system's libGL.so.1. The folder is laid out as PREFIX/lib is.
$(VENDORS): scripts/alias-library scripts/90_ferrogl.json | library
	@scripts/alias-library '$$ORIGIN/ferrogl/libGL.so.1' $@
	@$(if $(findstring EGL,$@),ln -sfn ../lib $(@D)/ferrogl && cp scripts/90_ferrogl.json $(@D))

PREFIX ?= /usr/local
VERSION := $(shell sed -n '/^version = /{s/.*"\(.*\)"/\1/p;q}' Cargo.toml)
ROOT = $(DESTDIR)$(if $(filter ~/%,$(PREFIX)),$(HOME)$(PREFIX:~%=%),$(PREFIX))

# Under sudo there is often no cargo; what is built already is installed then.
.PHONY: install uninstall dist wheel
install: $(if $(shell command -v cargo),all)
	scripts/install add "$(ROOT)"

uninstall:
	scripts/install remove "$(ROOT)"

DIST ?= target/dist

ifdef TARGET
dist: all
	@scripts/dist "$(DIST)"

wheel: all
	@$(or $(PYTHON),python3) python/backend.py "$(DIST)"
else
PORTABLY = --no-print-directory TARGET=$$(uname -m)-unknown-linux-gnu

.PHONY: portable
portable:
	@$(MAKE) $(PORTABLY) all

dist wheel: portable
	@$(MAKE) $(PORTABLY) -o all $@
endif

CFLAGS ?= -O1 -g
FFLAGS ?= -O2 -g
FC := $(if $(filter default,$(origin FC)),gfortran,$(FC))
WARNINGS := -Wall -Wextra -Werror
LINK_GL := -L$(LIB) -Wl,-rpath,$(abspath $(LIB)) -lGL
HEADERS := $(wildcard include/*/*)

.PHONY: demo
demo: $(OUT)/examples/mirror
	$< $(OUT)/mirror.png

$(OUT)/examples/%: examples/%.c $(wildcard examples/*.h) $(HEADERS) | all
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(WARNINGS) -Iinclude $< -o $@ $(LINK_GL) -lm

.PHONY: headers
headers:
	+cargo check --features headers

# The system's OpenGL and toolkits are what the tests compare with, and build against.
CHECK_PACKAGES := cmake pkg-config g++ gfortran xvfb libx11-dev libgl-dev libegl-dev libgles-dev \
	libopengl-dev libosmesa6-dev python3 python3-venv mesa-utils glslang-tools spirv-tools \
	weston libwayland-dev libxcb1-dev \
	libgl1-mesa-dri libegl-mesa0 libglu1-mesa-dev libglew-dev libglfw3-dev libglut-dev libsdl2-dev
TEST_SOURCES := $(filter-out c_tests/support/% c_tests/programs/%,$(wildcard c_tests/*/*.c))
vpath %.c $(sort $(dir $(TEST_SOURCES)))
T ?= $(basename $(notdir $(TEST_SOURCES)))
C_TESTS := $(T:%=$(OUT)/c_tests/%)
FORTRAN_TESTS := $(addprefix $(OUT)/,$(basename $(wildcard c_tests/fortran/*)))
FORTRAN_EXAMPLES := $(OUT)/examples/video_fields $(OUT)/examples/surface $(OUT)/examples/sphere_window
FORTRAN_MODULES := $(patsubst include/GL/%.f90,$(OUT)/fortran/%.o,$(wildcard include/GL/*.f90))
TEST_HEADERS := $(wildcard c_tests/*/*.h) $(HEADERS)
TEST_LIBS := -lX11 -lm -ldl -pthread
SUPPORT := $(wildcard c_tests/support/*.c)
SUPPORT_OBJECTS := $(SUPPORT:%.c=$(OUT)/%.o)
FORTRAN_FLAGS := $(FFLAGS) $(WARNINGS) -Wno-unused-parameter -ffpe-trap=invalid,zero,overflow -Iinclude \
	-I$(OUT)/fortran
export LIB OUT FC VERSION TARGET

.PHONY: check program-tests c-test c-test-system valgrind
check:
	@scripts/need-packages $(CHECK_PACKAGES)
	+cargo test --quiet
	@$(MAKE) --no-print-directory program-tests

program-tests: $(C_TESTS) $(OUT)/c_tests/throwing $(FORTRAN_TESTS) \
		$(addprefix scripts/check-,headers fortran install wheel registry loopback-only) | $(FORTRAN_EXAMPLES)
	@scripts/run-tests $^

c-test: $(C_TESTS)
	@scripts/run-tests $^

# The first two cap memory and fork among threads, which qemu cannot. The rest need libraries of the system.
NATIVE_ONLY := memory_cap processes loader copy_differential fortran_glut wayland xcb

.PHONY: check-aarch64
check-aarch64: $(OUT)/checksums
	+@scripts/with-aarch64 scripts/check-aarch64 $< $(filter-out $(NATIVE_ONLY),$(T))

$(OUT)/checksums: c_tests/programs/checksums.c $(HEADERS) | all
	@$(CC) $(CFLAGS) $(WARNINGS) -ffp-contract=off -Iinclude $< -o $@ $(LINK_GL)

# The last option leaves alone the malloc with which a test counts allocations.
VALGRIND := valgrind --quiet --error-exitcode=1 --fair-sched=yes --leak-check=full --show-leak-kinds=definite \
	--errors-for-leak-kinds=definite --num-callers=60 --suppressions=c_tests/support/valgrind.supp \
	--soname-synonyms=somalloc=nouserintercepts

valgrind: $(C_TESTS)
	@scripts/need-packages valgrind
	@WRAPPER="$(VALGRIND)" CASE_SECONDS=3600 scripts/run-tests $^

# The same C tests on the system's OpenGL, for a second opinion.
c-test-system: $(T:%=target/system/%)
	@scripts/run-tests $^

$(SUPPORT_OBJECTS): $(OUT)/%.o: %.c $(TEST_HEADERS)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(WARNINGS) -Iinclude -DON_SYSTEM_GL=0 -c $< -o $@

$(OUT)/c_tests/%: %.c $(SUPPORT_OBJECTS) $(TEST_HEADERS) | all
	@$(CC) $(CFLAGS) $(WARNINGS) -Iinclude -Ic_tests/support $< $(SUPPORT_OBJECTS) -o $@ $(LINK_GL) $(TEST_LIBS)

$(OUT)/c_tests/throwing: c_tests/programs/throwing.cpp $(HEADERS) | all
	@mkdir -p $(@D)
	@$(CXX) $(CFLAGS) $(WARNINGS) -Iinclude $< -o $@ $(LINK_GL)

$(OUT)/c_tests/wayland target/system/wayland: TEST_LIBS += -lwayland-client -lwayland-egl
$(OUT)/c_tests/xcb target/system/xcb: TEST_LIBS += -lxcb
$(OUT)/c_tests/copy_differential: | target/system/copy_differential
$(OUT)/c_tests/loader: | $(addprefix target/system/,preloaded opening vendor_calls)

target/system/preloaded target/system/vendor_calls: target/system/%: c_tests/programs/%.c
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(WARNINGS) $< -o $@ -lGL -lEGL -lX11

target/system/opening: c_tests/programs/opening.c
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(WARNINGS) $< -o $@ -lX11 -ldl

$(FORTRAN_MODULES): $(OUT)/fortran/%.o: include/GL/%.f90
	@mkdir -p $(@D)
	@$(FC) $(FORTRAN_FLAGS) -std=f2008 -J$(@D) -c $< -o $@

.SECONDEXPANSION:
$(FORTRAN_TESTS): c_tests/support/main.f
$(FORTRAN_TESTS) $(FORTRAN_EXAMPLES): $(OUT)/%: $$(wildcard $$*.*) $(FORTRAN_MODULES) $(wildcard include/GL/fgl*.h) | all
	@mkdir -p $(@D)
	@$(FC) $(FORTRAN_FLAGS) -J$(@D) $(filter-out %.h,$^) -o $@ $(LINK_GL)

target/system/%: %.c $(SUPPORT) $(TEST_HEADERS)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(WARNINGS) -Ic_tests/support -DON_SYSTEM_GL=1 $< $(SUPPORT) -o $@ -lGL -lEGL -lOSMesa $(TEST_LIBS)

FUZZ_SECONDS ?= 1200

.PHONY: fuzz
fuzz: fuzz-api fuzz-glsl

fuzz-%:
	scripts/fuzz $* $(FUZZ_SECONDS)

LISTS ?= $(filter-out %/known-failures.txt,$(wildcard tests/conformance/*.txt))

# GL3_EVERY=n and its like run a fixed sample of one of the long lists.
GL2_EVERY ?= 1
GL3_EVERY ?= 1
GL4_EVERY ?= 1
sampling = $(foreach n,2 3 4,$(if $(filter %/gl$(n).txt,$(1)),--every $(GL$(n)_EVERY)))

.PHONY: conformance
conformance: all
	@scripts/need-packages piglit xvfb python3
	$(foreach list,$(filter %/copy.txt,$(LISTS)),scripts/conformance --glvnd $(OUT)/glvnd $(list))
	$(foreach list,$(LISTS),scripts/conformance --lib $(LIB) $(call sampling,$(list)) $(list) &&) true

# Linked against the system's OpenGL; the driver points the loader at each library in turn.
target/bench: $(wildcard benches/*.[ch])
	@scripts/need-packages libx11-dev libgl-dev libegl-dev libgl1-mesa-dri libegl-mesa0 xvfb python3
	@mkdir -p $(@D)
	$(CC) -O2 $(WARNINGS) $(filter %.c,$^) -o $@ -lEGL -lGL -lX11 -lm

.PHONY: bench
bench: all target/bench
	@benches/compare.py target/bench $(LIB) $(ARGS)

APP_PACKAGES := xvfb mesa-utils xscreensaver-gl xscreensaver-gl-extra neverball glmark2-x11 glmark2-es2-x11 \
	apitrace apitrace-tracers blender python3-venv libgl1-mesa-dri weston glmark2-wayland gtk-4-examples \
	libegl-mesa0 libosmesa6 libglu1-mesa-dev libglut-dev libglew-dev libglfw3-dev libsdl2-dev
APP_LIBS_freeglut := -lglut -lGLU
APP_LIBS_glfw := -lglfw -lGLEW
APP_LIBS_glfw_core := $(APP_LIBS_glfw)
APP_LIBS_sdl2 := -lSDL2

.PHONY: apps app-packages
apps: all $(addprefix target/apps/,freeze.so freeglut glfw glfw_core sdl2 venv/installed)
	@scripts/loopback-only target/apps/venv/bin/python scripts/apps --lib $(LIB) $(ARGS)

# The Python packages that the wheel is for, with no display and none of the system's drivers.
.PHONY: wheel-apps
wheel-apps: wheel
	python3 -m venv target/wheel-apps
	target/wheel-apps/bin/pip install --quiet --no-compile dm_control moderngl mujoco pyrender pyvista vispy vtk
	target/wheel-apps/bin/pip install --quiet --no-deps --force-reinstall PyOpenGL $(DIST)/*$(VERSION)-*$$(uname -m).whl
	scripts/loopback-only env -i target/wheel-apps/bin/python tests/install/packages.py

app-packages:
	@scripts/need-packages $(APP_PACKAGES)
	@mkdir -p target/apps

target/apps/freeze.so: tests/apps/freeze.c | app-packages
	$(CC) $(CFLAGS) $(WARNINGS) -shared -fPIC $< -o $@

target/apps/%: tests/apps/%.c | app-packages
	$(CC) $(CFLAGS) $(WARNINGS) $< -o $@ $(APP_LIBS_$*) -lGL

# pyrender pins a PyOpenGL that is too old for its own OSMesa back end.
target/apps/venv/installed: tests/apps/requirements.txt | app-packages
	python3 -m venv $(@D) && $(@D)/bin/pip install --quiet --no-compile -r $<
	$(@D)/bin/pip install --quiet --no-compile --no-deps --upgrade PyOpenGL && touch $@

SCRIPTS := .ci/run $(wildcard tests/apps/*.py tests/install/*.py c_tests/programs/*.py) \
	$(shell find scripts -type f ! -name '*.pyc')
PYTHON_SCRIPTS := $(wildcard benches/*.py benches/*/*.py python/*.py python/*/*.py) \
	$(shell grep -lE '^.!.*python' $(SCRIPTS))
SHELL_SCRIPTS := $(shell grep -lE '^.!.*sh$$' $(SCRIPTS))

# With the `headers` feature, clippy's build also rewrites include/.
.PHONY: lint
lint:
	@scripts/need-packages shellcheck flake8 mypy
	cargo fmt --check
	@mkdir -p target && rm -rf target/include && cp -r include target/include
	+cargo clippy --all-targets --features headers -- -D warnings
	@diff -rq target/include include || { echo "include/ was stale; commit it as it is now"; exit 1; }
	shellcheck $(SHELL_SCRIPTS)
	flake8 $(PYTHON_SCRIPTS)
	mypy --strict --ignore-missing-imports --scripts-are-modules --cache-dir target/mypy $(PYTHON_SCRIPTS)
	@! grep -rnE '.{121}' --include '*.c' --include '*.h' --include '*.rs' --exclude-dir target --exclude-dir include . \
		|| { echo "these lines are over 120 columns"; exit 1; }
