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
