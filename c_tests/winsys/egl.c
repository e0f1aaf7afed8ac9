/* EGL with no window: displays, configs, pbuffers, contexts, syncs and images. */
#include "egl.h"
#include "memory.h"

TEST(the_default_display_needs_no_x_server, .context = NO_CONTEXT) {
    EGLint major, minor, count;
    display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EXPECT(display == eglGetDisplay(EGL_DEFAULT_DISPLAY));
    EXPECT_EGL(EGL_NOT_INITIALIZED, eglGetConfigs(display, NULL, 0, &count));
    EXPECT(eglInitialize(display, &major, &minor) && major == 1 && minor == 5);
    bind_pbuffer(choose(LIST(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT)), 4, 4);
    clear_to(0x102031FF);
    EXPECT_PIXEL(3, 3, 0x102031FF);
    EXPECT_EGL(EGL_NOT_INITIALIZED, eglInitialize(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, NULL, NULL), NULL, NULL));
}

TEST(another_window_systems_display_is_refused, .context = NO_CONTEXT) {
    /* Like GBM's, it starts with an address in a loaded object. */
    void *foreign[] = {&display};
    EXPECT_EGL(EGL_SUCCESS, eglGetDisplay((EGLNativeDisplayType)foreign));
}

TEST(the_device_has_a_display, .context = NO_CONTEXT) {
    PFNEGLQUERYDEVICESEXTPROC query_devices = (PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT");
    EGLDeviceEXT devices[4];
    EGLint count = 0;
    EXPECT_EGL(EGL_BAD_PARAMETER, query_devices(0, devices, &count));
    EXPECT(query_devices(4, devices, &count) && count == 1);
    EXPECT_EGL(EGL_BAD_PARAMETER, eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, NULL, NULL));
    EXPECT_EGL(EGL_BAD_PARAMETER, eglGetPlatformDisplay(0x1234, NULL, NULL));
    display = eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices[0], NULL);
    EXPECT(eglInitialize(display, NULL, NULL));
    bind_pbuffer(choose(LIST(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT)), 1, 1);
    EXPECT(strncmp((const char *)glGetString(GL_RENDERER), "ferrogl", 7) == 0);
}

TEST(configs_are_sorted_as_specified, .context = NO_CONTEXT) {
    open_surfaceless();
    EGLConfig smallest = choose(NULL), deep = choose(LIST(EGL_DEPTH_SIZE, 1));
    EXPECT(attribute(smallest, EGL_ALPHA_SIZE) == 0 && attribute(smallest, EGL_DEPTH_SIZE) == 0);
    EXPECT(attribute(deep, EGL_DEPTH_SIZE) == 16 && attribute(deep, EGL_SAMPLES) == 0);
    EXPECT_EQ(attribute(choose(LIST(EGL_STENCIL_SIZE, 1)), EGL_STENCIL_SIZE), 8);
    EXPECT_EQ(attribute(choose(LIST(EGL_SAMPLE_BUFFERS, 1)), EGL_SAMPLES), 4);
    EXPECT(choose(LIST(EGL_CONFIG_ID, attribute(deep, EGL_CONFIG_ID), EGL_RED_SIZE, 99)) == deep);
    EXPECT(!choose(LIST(EGL_SAMPLES, 8)) && !choose(LIST(EGL_SURFACE_TYPE, EGL_WINDOW_BIT)));
    EXPECT_EQ(attribute(choose(LIST(EGL_DEPTH_SIZE, 32)), EGL_DEPTH_SIZE), 32);
    EXPECT(choose(LIST(EGL_COLOR_COMPONENT_TYPE_EXT, EGL_DONT_CARE)) == smallest);
    EXPECT_EGL(EGL_BAD_ATTRIBUTE, choose(LIST(EGL_WIDTH, 1)));
    EXPECT_EGL(EGL_BAD_ATTRIBUTE, choose(LIST(EGL_RED_SIZE, -2)));
    EXPECT_EGL(EGL_BAD_ATTRIBUTE, choose(LIST(EGL_LEVEL, EGL_DONT_CARE)));
    EXPECT_EGL(EGL_BAD_PARAMETER, eglChooseConfig(display, NULL, NULL, 0, NULL));
}

TEST(every_config_gives_the_buffers_that_it_states, .context = NO_CONTEXT) {
    EGLConfig configs[128];
    EGLint count = 0;
    open_surfaceless();
    EXPECT(eglGetConfigs(display, configs, 128, &count) && count >= 16);
    for (int i = 0; i < count; i++) {
        bind_pbuffer(configs[i], 3, 2);
        EXPECT_EQ(get_integer(GL_ALPHA_BITS), attribute(configs[i], EGL_ALPHA_SIZE));
        EXPECT_EQ(get_integer(GL_DEPTH_BITS), attribute(configs[i], EGL_DEPTH_SIZE));
        EXPECT_EQ(get_integer(GL_STENCIL_BITS), attribute(configs[i], EGL_STENCIL_SIZE));
        EXPECT_EQ(get_integer(GL_SAMPLES), attribute(configs[i], EGL_SAMPLES));
        clear_to(0x10203155);
        EXPECT_RECT(0, 0, 3, 2, attribute(configs[i], EGL_ALPHA_SIZE) ? 0x10203155 : 0x102031FF);
    }
}

TEST(pbuffer_attributes, .context = NO_CONTEXT) {
    open_surfaceless();
    EGLConfig config = choose(NULL);
    EXPECT_EGL(EGL_BAD_PARAMETER, eglCreatePbufferSurface(display, config, LIST(EGL_WIDTH, -1)));
    EXPECT_EGL(EGL_BAD_ALLOC, eglCreatePbufferSurface(display, config, LIST(EGL_WIDTH, INT_MAX)));
    EXPECT_EGL(EGL_BAD_MATCH, eglCreatePbufferSurface(display, config, LIST(EGL_TEXTURE_TARGET, EGL_TEXTURE_2D)));
    EXPECT_EGL(EGL_BAD_ATTRIBUTE, eglCreatePbufferSurface(display, config, LIST(EGL_RENDER_BUFFER, EGL_BACK_BUFFER)));
    EXPECT_EGL(EGL_BAD_NATIVE_WINDOW, eglCreateWindowSurface(display, config, 0, NULL));
    EGLSurface wide = eglCreatePbufferSurface(display, config, LIST(EGL_WIDTH, INT_MAX, EGL_LARGEST_PBUFFER, 1));
    EXPECT_EQ(surface_attribute(wide, EGL_WIDTH), attribute(config, EGL_MAX_PBUFFER_WIDTH));
    EXPECT_EQ(surface_attribute(wide, EGL_HEIGHT), 0);
    EXPECT_EGL(EGL_BAD_ATTRIBUTE, surface_attribute(wide, EGL_RED_SIZE));
    EXPECT_EGL(EGL_BAD_SURFACE, eglSwapBuffers(display, wide));
    bind_pbuffer(config, 0, 0);
    EXPECT_ERROR(GL_NO_ERROR, clear_to(0), glRectf(-1, -1, 1, 1), glFinish());
}

TEST(draw_and_read_surfaces_may_differ, .context = NO_CONTEXT) {
    open_surfaceless();
    EGLSurface read = bind_pbuffer(choose(NULL), 2, 2);
    clear_to(0xFF0000FF);
    EGLSurface draw = eglCreatePbufferSurface(display, choose(NULL), LIST(EGL_WIDTH, 8, EGL_HEIGHT, 8));
    EXPECT(eglMakeCurrent(display, draw, read, eglGetCurrentContext()));
    clear_to(0x0000FFFF);
    EXPECT_PIXEL(1, 1, 0xFF0000FF);
    EXPECT(eglGetCurrentSurface(EGL_DRAW) == draw && eglGetCurrentSurface(EGL_READ) == read);
}

TEST(context_versions, .context = NO_CONTEXT) {
    EGLint value;
    open_surfaceless();
    EXPECT_EQ(eglQueryAPI(), EGL_OPENGL_ES_API);
    EXPECT_EGL(EGL_BAD_ATTRIBUTE, eglCreateContext(display, NULL, NULL, LIST(EGL_CONTEXT_OPENGL_PROFILE_MASK, 1)));
    EGLContext es = eglCreateContext(display, NULL, NULL, LIST(EGL_CONTEXT_CLIENT_VERSION, 2));
    EXPECT(eglMakeCurrent(display, NULL, NULL, es));
    EXPECT(strncmp((const char *)glGetString(GL_VERSION), "OpenGL ES ", 10) == 0);
    EXPECT(eglQueryContext(display, es, EGL_CONTEXT_CLIENT_TYPE, &value) && value == EGL_OPENGL_ES_API);
    EXPECT(eglQueryContext(display, es, EGL_RENDER_BUFFER, &value) && value == EGL_NONE);
    EXPECT_EGL(EGL_BAD_PARAMETER, eglBindAPI(EGL_OPENVG_API));
    eglBindAPI(EGL_OPENGL_API);
    EXPECT_EGL(EGL_BAD_MATCH, eglCreateContext(display, NULL, NULL, LIST(EGL_CONTEXT_MAJOR_VERSION, 5)));
    EXPECT_EGL(EGL_BAD_MATCH, eglCreateContext(display, NULL, NULL, LIST(EGL_CONTEXT_MINOR_VERSION, 6)));
    EXPECT(eglReleaseThread() && !eglGetCurrentContext() && eglQueryAPI() == EGL_OPENGL_ES_API);
}

TEST(contexts_share_on_one_display_only, .context = NO_CONTEXT) {
    open_surfaceless();
    EGLContext context = eglCreateContext(display, NULL, NULL, NULL);
    EGLDisplay other = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EXPECT(eglInitialize(other, NULL, NULL));
    EXPECT_EGL(EGL_BAD_MATCH, eglCreateContext(other, NULL, context, NULL));
}

TEST(contexts_and_fences_run_out_of_memory, .context = ON_EGL) {
    display = eglGetCurrentDisplay();
    limit_memory(32);
    while (eglCreateContext(display, NULL, NULL, NULL)) {}
    EXPECT_EQ(eglGetError(), EGL_BAD_ALLOC);
    while (eglCreateSync(display, EGL_SYNC_FENCE, NULL)) {}
    EXPECT_EQ(eglGetError(), EGL_BAD_ALLOC);
}

TEST(refused_bindings_keep_the_current_one, .context = NO_CONTEXT) {
    open_surfaceless();
    EGLSurface surface = bind_pbuffer(choose(NULL), 1, 1);
    EGLContext context = eglGetCurrentContext();
    EGLSurface deep = eglCreatePbufferSurface(display, choose(LIST(EGL_DEPTH_SIZE, 24)), NULL);
    EXPECT_EGL(EGL_BAD_MATCH, eglMakeCurrent(display, deep, deep, context));
    EXPECT_EGL(EGL_BAD_MATCH, eglMakeCurrent(display, surface, NULL, context));
    EXPECT_EGL(EGL_BAD_MATCH, eglMakeCurrent(display, surface, surface, NULL));
    EXPECT_EGL(EGL_BAD_SURFACE, eglMakeCurrent(display, context, context, context));
    EXPECT_EGL(EGL_BAD_CONTEXT, eglMakeCurrent(display, surface, surface, surface));
    EXPECT_EGL(EGL_BAD_DISPLAY, eglMakeCurrent(&context, NULL, NULL, NULL));
    EXPECT(eglGetCurrentContext() == context && eglGetCurrentSurface(EGL_DRAW) == surface);
}

TEST(current_objects_outlive_their_handles, .context = NO_CONTEXT) {
    open_surfaceless();
    EGLConfig config = choose(NULL);
    EGLSurface surface = bind_pbuffer(config, 1, 1);
    EXPECT(eglTerminate(display));
    clear_to(0x00FF00FF);
    EXPECT_PIXEL(0, 0, 0x00FF00FF);
    EXPECT_EGL(EGL_NOT_INITIALIZED, eglDestroySurface(display, surface));
    EXPECT(eglInitialize(display, NULL, NULL));
    EXPECT_EGL(EGL_BAD_SURFACE, eglDestroySurface(display, surface));
    EXPECT_EGL(EGL_BAD_CONTEXT, eglDestroyContext(display, eglGetCurrentContext()));
    EXPECT_EGL(EGL_BAD_CONFIG, attribute(config, EGL_RED_SIZE));
    EXPECT(eglTerminate(display) && eglMakeCurrent(display, NULL, NULL, NULL));
    EXPECT(!glGetString(GL_VERSION));
}

static EGLContext moving_context;
static EGLSurface moving_surface;

static void *fail_to_take_over(void *unused) {
    EGLint buffer;
    EXPECT_EGL(EGL_BAD_ACCESS, eglMakeCurrent(display, NULL, NULL, moving_context));
    EXPECT(eglQueryContext(display, moving_context, EGL_RENDER_BUFFER, &buffer) && buffer == EGL_BACK_BUFFER);
    EXPECT(eglCreateImage(display, moving_context, EGL_GL_TEXTURE_2D, (EGLClientBuffer)1, NULL));
    eglBindAPI(EGL_OPENGL_API);
    EGLContext own = eglCreateContext(display, NULL, NULL, NULL);
    EXPECT_EGL(EGL_BAD_ACCESS, eglMakeCurrent(display, moving_surface, moving_surface, own));
    return unused;
}

static void *take_over_and_draw(void *unused) {
    EXPECT(eglMakeCurrent(display, moving_surface, moving_surface, moving_context));
    glClear(GL_COLOR_BUFFER_BIT);
    return unused;
}

TEST(a_context_moves_between_threads, .context = NO_CONTEXT) {
    open_surfaceless();
    moving_surface = bind_pbuffer(choose(NULL), 1, 1);
    moving_context = eglGetCurrentContext();
    glClearColor(0, 0, 1, 1);
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    on_other_thread(fail_to_take_over);
    eglMakeCurrent(display, NULL, NULL, NULL);
    EGLint buffer;
    EXPECT(eglQueryContext(display, moving_context, EGL_RENDER_BUFFER, &buffer) && buffer == EGL_NONE);
    on_other_thread(take_over_and_draw);
    EXPECT(eglMakeCurrent(display, moving_surface, moving_surface, moving_context));
    EXPECT_PIXEL(0, 0, 0x0000FFFF);
}

TEST(fences, .context = ON_EGL) {
    EGLAttrib value;
    display = eglGetCurrentDisplay();
    EGLSync sync = eglCreateSync(display, EGL_SYNC_FENCE, NULL);
    EXPECT_EQ(eglClientWaitSync(display, sync, 0, EGL_FOREVER), EGL_CONDITION_SATISFIED);
    EXPECT(eglGetSyncAttrib(display, sync, EGL_SYNC_STATUS, &value) && value == EGL_SIGNALED);
    EXPECT_EGL(EGL_BAD_PARAMETER, eglWaitSync(display, sync, 1));
    EXPECT(eglDestroySync(display, sync));
    EXPECT_EGL(EGL_BAD_PARAMETER, eglDestroySync(display, sync));
    EXPECT_EGL(EGL_BAD_PARAMETER, eglCreateSync(display, EGL_SYNC_STATUS, NULL));
    eglReleaseThread();
    EXPECT_EGL(EGL_BAD_MATCH, eglCreateSync(display, EGL_SYNC_FENCE, NULL));
}

TEST(a_pbuffer_becomes_a_texture, .context = NO_CONTEXT) {
    open_surfaceless();
    EGLConfig config = choose(LIST(EGL_ALPHA_SIZE, 8));
    EGLSurface plain = bind_pbuffer(config, 1, 1);
    EGLSurface source = eglCreatePbufferSurface(
        display, config,
        LIST(EGL_WIDTH, 2, EGL_HEIGHT, 2, EGL_TEXTURE_FORMAT, EGL_TEXTURE_RGBA, EGL_TEXTURE_TARGET, EGL_TEXTURE_2D));
    eglMakeCurrent(display, source, source, eglGetCurrentContext());
    clear_to(0x11223344);
    new_texture(GL_TEXTURE_2D);
    EXPECT_EGL(EGL_BAD_MATCH, eglBindTexImage(display, plain, EGL_BACK_BUFFER));
    EXPECT(eglBindTexImage(display, source, EGL_BACK_BUFFER));
    EXPECT_EGL(EGL_BAD_ACCESS, eglBindTexImage(display, source, EGL_BACK_BUFFER));
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 1, 1, 0, 0x11223344);
    EXPECT(eglReleaseTexImage(display, source, EGL_BACK_BUFFER));
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);

    /* Deleting the texture releases the surface; destroying the surface leaves the texture its image. */
    GLuint deleted = new_texture(GL_TEXTURE_2D);
    EXPECT(eglBindTexImage(display, source, EGL_BACK_BUFFER));
    glDeleteTextures(1, &deleted);
    new_texture(GL_TEXTURE_2D);
    EXPECT(eglBindTexImage(display, source, EGL_BACK_BUFFER));
    EXPECT(eglMakeCurrent(display, plain, plain, eglGetCurrentContext()) && eglDestroySurface(display, source));
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 1, 1, 0, 0x11223344);
}

TEST(a_pbuffer_for_a_texture_keeps_its_proportions, .context = NO_CONTEXT) {
    open_surfaceless();
    EGLSurface wide = eglCreatePbufferSurface(display, choose(LIST(EGL_ALPHA_SIZE, 8)),
                                              LIST(EGL_WIDTH, 1 << 16, EGL_HEIGHT, 8, EGL_LARGEST_PBUFFER, 1,
                                                   EGL_TEXTURE_FORMAT, EGL_TEXTURE_RGB, EGL_TEXTURE_TARGET,
                                                   EGL_TEXTURE_2D));
    EXPECT(surface_attribute(wide, EGL_WIDTH) == 1 << 14 && surface_attribute(wide, EGL_HEIGHT) == 2);
    EXPECT_EGL(EGL_BAD_SURFACE, eglBindTexImage(display, wide, EGL_BACK_BUFFER));
}

TEST(an_image_joins_two_textures_until_one_is_redefined, .context = ON_EGL) {
    display = eglGetCurrentDisplay();
    EGLContext context = eglGetCurrentContext();
    void (*import)(GLenum, void *) = (void (*)(GLenum, void *))eglGetProcAddress("glEGLImageTargetTexture2DOES");
    GLuint source = new_texture(GL_TEXTURE_2D);
    EGLClientBuffer name = (EGLClientBuffer)(uintptr_t)source;
    EXPECT_EGL(EGL_BAD_PARAMETER, eglCreateImage(display, context, EGL_GL_TEXTURE_2D, name, NULL));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, "\1\2\3\4");
    const EGLAttrib slice[] = {EGL_GL_TEXTURE_ZOFFSET, 1, EGL_NONE}, level[] = {EGL_GL_TEXTURE_LEVEL, -1, EGL_NONE};
    EXPECT_EGL(EGL_BAD_MATCH, eglCreateImage(display, context, EGL_GL_TEXTURE_2D, name, slice));
    EXPECT_EGL(EGL_BAD_MATCH, eglCreateImage(display, context, EGL_GL_TEXTURE_2D, name, level));
    EGLImage image = eglCreateImage(display, context, EGL_GL_TEXTURE_2D, name, NULL);
    GLuint sibling = new_texture(GL_TEXTURE_2D);
    import(GL_TEXTURE_2D, image);
    EXPECT(eglDestroyImage(display, image));
    EXPECT_ERROR(GL_INVALID_VALUE, import(GL_TEXTURE_2D, image));
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, "\5\6\7\7");
    glBindTexture(GL_TEXTURE_2D, source);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 0, 0, 0, 0x05060707);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, "\1\1\1\1");
    glBindTexture(GL_TEXTURE_2D, sibling);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 0, 0, 0, 0x05060707);
}

TEST(es_1_has_fixed_point_commands, .context = NO_CONTEXT) {
    void (*color)(GLfixed, GLfixed, GLfixed, GLfixed) = (void *)eglGetProcAddress("glClearColorx");
    void (*set)(GLenum, GLenum, GLfixed) = (void *)eglGetProcAddress("glTexEnvx");
    void (*set_vector)(GLenum, GLenum, const GLfixed *) = (void *)eglGetProcAddress("glTexEnvxv");
    void (*get_vector)(GLenum, GLenum, GLfixed *) = (void *)eglGetProcAddress("glGetTexEnvxv");
    open_surfaceless();
    EGLSurface surface = eglCreatePbufferSurface(display, choose(NULL), LIST(EGL_WIDTH, 1, EGL_HEIGHT, 1));
    EXPECT(eglMakeCurrent(display, surface, surface, eglCreateContext(display, choose(NULL), NULL, NULL)));
    EXPECT(strncmp((const char *)glGetString(GL_VERSION), "OpenGL ES-CM 1.1", 16) == 0);
    color(0x10000, 0x4000, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    EXPECT_PIXEL_NEAR(0, 0, 0xFF4000FF, 1);
    const GLfixed given[5] = {0x8000, 1, 2, 0x10000, -1};
    GLfixed got[5] = {[4] = -1};
    set_vector(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, given);
    get_vector(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, got);
    EXPECT_BYTES(got, given, sizeof got);
    set(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DECAL);
    get_vector(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, got);
    EXPECT_EQ(got[0], GL_DECAL);
}

TEST(the_longest_list_fits_a_fixed_point_query, .context = ON_EGL_ES3) {
    EXPECT(get_integer(GL_NUM_COMPRESSED_TEXTURE_FORMATS) <= 64);
}
