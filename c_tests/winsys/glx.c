/* GLX, on servers with and without the extension. */
#include "glx.h"

X_TEST(a_swap_shows_the_back_buffer_upright) {
    bind_window(LIST(GLX_RGBA, GLX_DOUBLEBUFFER));
    clear_to(0x102030FF);
    fill_rect(0, 0, 1, 1, 0xFF8000FF);
    glFinish();
    EXPECT_EQ(shown_at(window, 0, 0), 0);
    glXSwapBuffers(dpy, window);
    EXPECT_EQ(shown_at(window, 0, 0), 0x102030);
    EXPECT_EQ(shown_at(window, 0, 7), 0xFF8000);
    glReadBuffer(GL_FRONT);
    EXPECT_PIXEL(0, 0, 0xFF8000FF);
    EXPECT(glXGetCurrentContext() == context && glXGetCurrentDisplay() == dpy && glXGetCurrentDrawable() == window);
}

X_TEST(front_buffer_drawing_shows_at_a_flush) {
    bind_window(LIST(GLX_RGBA));
    EXPECT_EQ(get_integer(GL_DOUBLEBUFFER), GL_FALSE);
    clear_to(0x405060FF);
    glFlush();
    EXPECT_EQ(shown_at(window, 4, 4), 0x405060);
}

X_TEST(every_config_draws_into_a_window) {
    int count;
    open_x();
    GLXFBConfig *configs = glXGetFBConfigs(dpy, 0, &count);
    EXPECT(count >= 48);
    for (int i = 0; i < count; i++) {
        if (!(attribute(configs[i], GLX_DRAWABLE_TYPE) & GLX_WINDOW_BIT)) continue;
        visual = glXGetVisualFromFBConfig(dpy, configs[i]);
        EXPECT_EQ(visual->visualid, attribute(configs[i], GLX_VISUAL_ID));
        window = new_window(visual, 5, 3);
        context = glXCreateContext(dpy, visual, NULL, True);
        EXPECT(glXMakeCurrent(dpy, window, context));
        EXPECT_EQ(get_integer(GL_DOUBLEBUFFER), attribute(configs[i], GLX_DOUBLEBUFFER));
        EXPECT_EQ(get_integer(GL_ALPHA_BITS), attribute(configs[i], GLX_ALPHA_SIZE));
        EXPECT_EQ(get_integer(GL_DEPTH_BITS), attribute(configs[i], GLX_DEPTH_SIZE));
        EXPECT_EQ(get_integer(GL_STENCIL_BITS), attribute(configs[i], GLX_STENCIL_SIZE));
        EXPECT_EQ(get_integer(GL_ACCUM_RED_BITS), attribute(configs[i], GLX_ACCUM_RED_SIZE));
        EXPECT_EQ(get_integer(GL_SAMPLES), attribute(configs[i], GLX_SAMPLES));
        clear_to(RGBA(i % 256, 2, 3, 255));
        glXSwapBuffers(dpy, window);
        EXPECT_EQ(shown_at(window, 4, 2), i % 256 << 16 | 0x0203);
        glXDestroyContext(dpy, context);
        XDestroyWindow(dpy, window);
        XFree(visual);
    }
    XFree(configs);
    EXPECT_EQ(take_x_error(), 0);
}

X_TEST(configs_are_sorted_as_specified) {
    open_x();
    GLXFBConfig best = choose(NULL);
    EXPECT(attribute(best, GLX_BUFFER_SIZE) == 24 && !attribute(best, GLX_DOUBLEBUFFER));
    EXPECT(!attribute(best, GLX_DEPTH_SIZE) && !attribute(best, GLX_STENCIL_SIZE));
    EXPECT_EQ(attribute(choose(LIST(GLX_DEPTH_SIZE, 1)), GLX_DEPTH_SIZE), 24);
    EXPECT(!attribute(best, GLX_SAMPLES) && !attribute(best, GLX_ACCUM_RED_SIZE));
    EXPECT(choose(LIST(GLX_FBCONFIG_ID, attribute(best, GLX_FBCONFIG_ID), GLX_STEREO, True)) == best);
    EXPECT(!choose(LIST(GLX_STEREO, True)) && !choose(LIST(GLX_BIND_TO_TEXTURE_RGB_EXT, True)));
    EXPECT(choose(LIST(GLX_BIND_TO_TEXTURE_RGB_EXT, GLX_DONT_CARE, GLX_SWAP_METHOD_OML, GLX_DONT_CARE)) == best);
    EXPECT(choose(LIST(GLX_WIDTH, 1)) == best);
    EXPECT((visual = glXChooseVisual(dpy, 0, LIST(GLX_DOUBLEBUFFER))) && !glXChooseVisual(dpy, 1, LIST(GLX_RGBA)));
}

X_TEST(every_visual_that_supports_gl_has_a_config) {
    int count, supported = 0, config_count, value;
    open_x();
    GLXFBConfig *configs = glXGetFBConfigs(dpy, 0, &config_count);
    visual = XGetVisualInfo(dpy, VisualNoMask, &(XVisualInfo){0}, &count);
    for (int i = 0; i < count; i++) {
        if (glXGetConfig(dpy, &visual[i], GLX_USE_GL, &value) != Success || !value) continue;
        int found = 0;
        for (int j = 0; j < config_count; j++) found += attribute(configs[j], GLX_VISUAL_ID) == (int)visual[i].visualid;
        supported += EXPECT(found);
    }
    EXPECT(supported);
    XFree(configs);
}

X_TEST(a_depth_buffer_of_32_bits) {
    bind_window(LIST(GLX_RGBA, GLX_DEPTH_SIZE, 32));
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glRectf(-1, -1, 1, 1);
    EXPECT(get_integer(GL_DEPTH_BITS) == 32 && depth_at(1, 1) == 0.5f);
}

X_TEST(the_config_of_the_context_says_where_drawing_starts) {
    open_x();
    GLXFBConfig single = choose(LIST(GLX_DOUBLEBUFFER, False)), twin = choose(LIST(GLX_DOUBLEBUFFER, True));
    GLXPbuffer pbuffer = glXCreatePbuffer(dpy, single, LIST(GLX_PBUFFER_WIDTH, 1, GLX_PBUFFER_HEIGHT, 1));
    window = new_window(visual = glXGetVisualFromFBConfig(dpy, twin), 8, 8);
    EXPECT(glXMakeCurrent(dpy, pbuffer, context = glXCreateNewContext(dpy, twin, GLX_RGBA_TYPE, NULL, True)));
    EXPECT_ERROR(GL_NO_ERROR, glReadBuffer(GL_BACK), clear_to(0xFF0000FF));
    EXPECT_PIXEL(0, 0, 0xFF0000FF);
    EXPECT(glXMakeCurrent(dpy, window, context));
    clear_to(0x00FF00FF);
    glXSwapBuffers(dpy, window);
    EXPECT_EQ(shown_at(window, 7, 7), 0x00FF00);
}

X_TEST(two_chosen_visuals_keep_their_meanings) {
    int value;
    open_x();
    XVisualInfo *single = glXChooseVisual(dpy, 0, LIST(GLX_RGBA));
    visual = glXChooseVisual(dpy, 0, LIST(GLX_RGBA));
    EXPECT(visual != single);
    XVisualInfo *twin = glXChooseVisual(dpy, 0, LIST(GLX_RGBA, GLX_DOUBLEBUFFER));
    EXPECT(glXGetConfig(dpy, single, GLX_DOUBLEBUFFER, &value) == Success && !value);
    EXPECT(glXGetConfig(dpy, twin, GLX_DOUBLEBUFFER, &value) == Success && value);
    EXPECT_EQ(glXGetConfig(dpy, twin, GLX_WIDTH, &value), GLX_BAD_ATTRIBUTE);
    XFree(single);
    XFree(twin);
}

X_TEST(the_buffers_follow_the_window) {
    bind_window(LIST(GLX_RGBA, GLX_DOUBLEBUFFER));
    XResizeWindow(dpy, window, 30, 20);
    glViewport(0, 0, 30, 20);
    clear_to(0x00FF00FF);
    glXSwapBuffers(dpy, window);
    EXPECT_EQ(shown_at(window, 29, 19), 0x00FF00);
    XResizeWindow(dpy, window, 40, 40);
    EXPECT_EQ(drawable_attribute(window, GLX_HEIGHT), 40);
    glXSwapBuffers(dpy, window);
    clear_to(0x0000FFFF);
    EXPECT_PIXEL(39, 39, 0x0000FFFF);
}

X_TEST(a_destroyed_window_raises_no_error_but_the_programs_own) {
    bind_window(LIST(GLX_RGBA, GLX_DOUBLEBUFFER));
    XDestroyWindow(dpy, window);
    glDrawBuffer(GL_FRONT);
    clear_to(0xFFFFFFFF);
    EXPECT_X_ERROR(0, glFlush(), glViewport(0, 0, 1, 1), glXSwapBuffers(dpy, window));
    EXPECT_X_ERROR(BadWindow, XMapWindow(dpy, window), glXSwapBuffers(dpy, window));
    EXPECT_X_ERROR(glx_error(BAD_DRAWABLE), EXPECT(!glXMakeCurrent(dpy, window, context)));
}

X_TEST(glx_windows_and_pbuffers) {
    open_x();
    GLXFBConfig config = choose(LIST(GLX_DOUBLEBUFFER, True));
    window = new_window(visual = glXGetVisualFromFBConfig(dpy, config), 8, 8);
    GLXWindow target = glXCreateWindow(dpy, config, window, NULL);
    GLXPbuffer pbuffer = glXCreatePbuffer(dpy, config, LIST(GLX_PBUFFER_WIDTH, 3, GLX_PBUFFER_HEIGHT, 2));
    context = glXCreateNewContext(dpy, config, GLX_RGBA_TYPE, NULL, True);
    EXPECT_EQ(drawable_attribute(pbuffer, GLX_WIDTH), 3);
    EXPECT_EQ(drawable_attribute(target, GLX_FBCONFIG_ID), attribute(config, GLX_FBCONFIG_ID));
    EXPECT(glXMakeCurrent(dpy, pbuffer, context));
    clear_to(0xFF0000FF);
    EXPECT(glXMakeContextCurrent(dpy, target, pbuffer, context) && glXGetCurrentReadDrawable() == pbuffer);
    clear_to(0x0000FFFF);
    EXPECT_PIXEL(2, 1, 0xFF0000FF);
    glXSwapBuffers(dpy, target);
    EXPECT_EQ(shown_at(window, 7, 7), 0x0000FF);
    EXPECT_X_ERROR(BadAlloc, glXCreateWindow(dpy, config, window, NULL));
    EXPECT_X_ERROR(BadWindow, glXCreateWindow(dpy, config, pbuffer, NULL));
    EXPECT_X_ERROR(BadAlloc, glXCreatePbuffer(dpy, config, LIST(GLX_PBUFFER_WIDTH, INT_MAX)));
    EXPECT_X_ERROR(glx_error(BAD_PBUFFER), glXDestroyPbuffer(dpy, target));
    EXPECT_X_ERROR(0, glXDestroyWindow(dpy, target));
    EXPECT_X_ERROR(glx_error(BAD_WINDOW), glXDestroyWindow(dpy, target));
    EXPECT_EQ(last_x_error.resourceid, target);
}

X_TEST(x_and_gl_both_draw_into_a_pixmap) {
    bind_window(LIST(GLX_RGBA));
    Pixmap pixmap = XCreatePixmap(dpy, window, 4, 4, visual->depth);
    EXPECT(glXMakeCurrent(dpy, glXCreateGLXPixmap(dpy, visual, pixmap), context));
    x_fill(pixmap, 0, 0, 4, 4, 0x123456);
    glXWaitX();
    fill_rect(0, 0, 1, 1, 0xFFFFFFFF);
    glXWaitGL();
    EXPECT_EQ(shown_at(pixmap, 0, 3), 0xFFFFFF);
    EXPECT_EQ(shown_at(pixmap, 3, 0), 0x123456);
    EXPECT_X_ERROR(BadMatch, glXCreateGLXPixmap(dpy, visual, XCreatePixmap(dpy, window, 1, 1, 32)));
    EXPECT_X_ERROR(glx_error(BAD_DRAWABLE), glXSelectEvent(dpy, glXGetCurrentDrawable(), GLX_PBUFFER_CLOBBER_MASK));
    EXPECT_X_ERROR(BadPixmap, glXCreateGLXPixmap(dpy, visual, window));
    EXPECT_X_ERROR(BadMatch, glXCreateGLXPixmap(dpy, visual, XCreatePixmap(dpy, window, 1, 1, 1)));
    unsigned long mask = 7;
    EXPECT_X_ERROR(glx_error(BAD_DRAWABLE), glXGetSelectedEvent(dpy, glXGetCurrentDrawable(), &mask));
    EXPECT_EQ(mask, 7);
}

/* The pixmap has no alpha, and may have fewer bits of colour. */
static void expect_x_to_change_only_its_own_pixels(unsigned long red) {
    bind_window(LIST(GLX_RGBA, GLX_ALPHA_SIZE, 8));
    Pixmap pixmap = XCreatePixmap(dpy, window, 5, 4, visual->depth);
    GLXPixmap target = glXCreateGLXPixmap(dpy, visual, pixmap);
    x_fill(pixmap, 0, 0, 5, 4, red);
    EXPECT(glXMakeCurrent(dpy, target, context));
    EXPECT_RECT(0, 0, 5, 4, 0xFF0000FF);
    clear_to(0x11223344);
    glXWaitGL();
    x_fill(pixmap, 1, 0, 2, 1, red);
    glXWaitX();
    EXPECT_RECT(1, 3, 2, 1, 0xFF0000FF);
    EXPECT_RECT(0, 0, 5, 3, 0x11223344);
    EXPECT_RECT(3, 3, 2, 1, 0x11223344);
}

X_TEST(x_changes_only_its_own_pixels) { expect_x_to_change_only_its_own_pixels(0xFF0000); }

TEST(x_changes_only_its_own_16_bit_pixels, .context = NO_CONTEXT, .display = XVFB_16_BIT) {
    expect_x_to_change_only_its_own_pixels(0xF800);
}

X_TEST(another_connection_uses_a_pbuffer) {
    bind_window(LIST(GLX_RGBA));
    GLXPbuffer pbuffer = glXCreatePbuffer(dpy, choose(NULL), LIST(GLX_PBUFFER_WIDTH, 1, GLX_PBUFFER_HEIGHT, 1));
    EXPECT(glXMakeCurrent(dpy, pbuffer, context));
    clear_to(0x123456FF);
    EXPECT(glXMakeCurrent(dpy, window, context));
    char name[32];
    snprintf(name, sizeof name, "%s.0", getenv("DISPLAY"));
    Display *other = XOpenDisplay(name);
    EXPECT(glXMakeCurrent(other, pbuffer, context));
    EXPECT_PIXEL(0, 0, 0x123456FF);
    EXPECT_X_ERROR(0, glXDestroyPbuffer(other, pbuffer));
    EXPECT_X_ERROR(glx_error(BAD_PBUFFER), glXDestroyPbuffer(dpy, pbuffer));
}

X_TEST(a_plain_window_keeps_its_settings_with_new_buffers) {
    unsigned long mask = 0;
    bind_window(LIST(GLX_RGBA));
    glXSelectEvent(dpy, window, GLX_PBUFFER_CLOBBER_MASK);
    GLXFBConfig config = choose(LIST(GLX_DOUBLEBUFFER, True));
    EXPECT(glXMakeCurrent(dpy, window, glXCreateNewContext(dpy, config, GLX_RGBA_TYPE, NULL, True)));
    glXGetSelectedEvent(dpy, window, &mask);
    EXPECT_EQ(mask, GLX_PBUFFER_CLOBBER_MASK);
}

static void *fail_to_take_over(void *unused) {
    EXPECT_X_ERROR(BadAccess, glXMakeCurrent(dpy, window, context));
    return unused;
}

X_TEST(context_errors) {
    bind_window(LIST(GLX_RGBA));
    GLXContext (*create)(Display *, GLXFBConfig, GLXContext, Bool, const int *);
    *(void (**)(void))&create = glXGetProcAddress((const GLubyte *)"glXCreateContextAttribsARB");
    GLXFBConfig config = choose(NULL);
    GLXContext stale = create(dpy, config, context, True, NULL);
    glXDestroyContext(dpy, stale);
    EXPECT_X_ERROR(glx_error(BAD_CONTEXT), glXMakeCurrent(dpy, window, stale));
    EXPECT_X_ERROR(glx_error(BAD_CONTEXT), create(dpy, config, stale, True, NULL));
    EXPECT_X_ERROR(glx_error(BAD_FB_CONFIG), glXCreateNewContext(dpy, NULL, GLX_RGBA_TYPE, NULL, True));
    EXPECT_X_ERROR(BadValue, create(dpy, NULL, NULL, True, NULL));
    EXPECT_X_ERROR(BadValue, create(dpy, NULL, NULL, True, LIST(GLX_SCREEN, 0, GLX_RENDER_TYPE, GLX_RGBA_TYPE)));
    int type = 0;
    glXQueryContext(dpy, create(dpy, NULL, NULL, True, LIST(GLX_SCREEN, 0)), GLX_RENDER_TYPE, &type);
    EXPECT_EQ(type, (int)GLX_DONT_CARE);
    EXPECT_X_ERROR(BadMatch, create(dpy, config, NULL, True, LIST(GLX_CONTEXT_MAJOR_VERSION_ARB, 5)));
    EXPECT_X_ERROR(glx_error(BAD_PROFILE), create(dpy, config, NULL, True, LIST(GLX_CONTEXT_PROFILE_MASK_ARB, 3)));
    EXPECT_X_ERROR(BadMatch, create(dpy, config, NULL, True, LIST(GLX_CONTEXT_MINOR_VERSION_ARB, 9)));
    EXPECT_X_ERROR(BadValue, glXCreateNewContext(dpy, config, 0, NULL, True));
    EXPECT_X_ERROR(BadMatch, glXMakeCurrent(dpy, window, NULL));
    on_other_thread(fail_to_take_over);
    EXPECT(glXGetCurrentContext() == context);
}

X_TEST(the_display_may_close_with_a_context_current) {
    for (int round = 0; round < 3; round++) {
        bind_window(LIST(GLX_RGBA));
        clear_to(0x808080FF);
        XCloseDisplay(dpy);
        glFlush();
        EXPECT_PIXEL(0, 0, 0x808080FF);
        dpy = NULL;
    }
}

X_TEST(state_is_copied_between_contexts) {
    bind_window(LIST(GLX_RGBA));
    GLXContext other = glXCreateContext(dpy, visual, NULL, True);
    glEnable(GL_BLEND);
    glEnable(GL_DEPTH_TEST);
    EXPECT_X_ERROR(0, glXCopyContext(dpy, context, other, GL_COLOR_BUFFER_BIT));
    EXPECT_X_ERROR(BadAccess, glXCopyContext(dpy, other, context, GL_COLOR_BUFFER_BIT));
    glXMakeCurrent(dpy, window, other);
    EXPECT(glIsEnabled(GL_BLEND) && !glIsEnabled(GL_DEPTH_TEST));
}

X_TEST(font_lists_draw_what_the_server_draws) {
    enum { WIDTH = 24, HEIGHT = 16, BASELINE = 4, FIRST_LIST = 100 };
    bind_window(LIST(GLX_RGBA, GLX_DOUBLEBUFFER));
    XResizeWindow(dpy, window, WIDTH, HEIGHT);
    glViewport(0, 0, WIDTH, HEIGHT);
    XGCValues values = {.foreground = 0xFFFFFF, .font = XLoadFont(dpy, "fixed")};
    GC gc = XCreateGC(dpy, window, GCForeground | GCFont, &values);
    XDrawString(dpy, window, gc, 1, HEIGHT - BASELINE, "F g", 3);
    XFreeGC(dpy, gc);
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glXUseXFont(values.font, 0, 300, FIRST_LIST);
    EXPECT(get_integer(GL_UNPACK_LSB_FIRST) && glIsList(FIRST_LIST + 299));
    glWindowPos2i(1, BASELINE);
    glListBase(FIRST_LIST);
    glCallLists(3, GL_UNSIGNED_BYTE, "F g");
    int lit = 0;
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            lit += pixel_at(x, y) >> 8 != 0;
            EXPECT_EQ(pixel_at(x, y) >> 8, shown_at(window, x, HEIGHT - 1 - y));
        }
    }
    EXPECT(lit > 20);
    EXPECT_X_ERROR(BadFont, glXUseXFont(window, 0, 1, 1));
}

X_TEST(making_font_lists_changes_nothing_else) {
    GLfloat position[4];
    bind_window(LIST(GLX_RGBA));
    int depth = get_integer(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH);
    for (int i = 0; i < depth; i++) glPushClientAttrib(0);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 5);
    glXUseXFont(XLoadFont(dpy, "fixed"), 'A', 2, 0);
    glGetFloatv(GL_CURRENT_RASTER_POSITION, position);
    EXPECT(glIsList(1) && position[0] == 0);
    EXPECT_EQ(get_integer(GL_CLIENT_ATTRIB_STACK_DEPTH), depth);
    EXPECT_EQ(get_integer(GL_PIXEL_UNPACK_BUFFER_BINDING), 5);
    EXPECT_EQ(get_integer(GL_UNPACK_ALIGNMENT), 4);
}

TEST(swapped_frames_are_dumped, .context = NO_CONTEXT, .display = XVFB) {
    char directory[] = "/tmp/ferrogl-dump-XXXXXX", path[64], header[24];
    setenv("FERROGL_DUMP", mkdtemp(directory), 1);
    bind_window(LIST(GLX_RGBA, GLX_DOUBLEBUFFER));
    for (int frame = 0; frame < 2; frame++) {
        glXSwapBuffers(dpy, window);
        sprintf(path, "%s/frame-%06d.png", directory, frame);
        FILE *file = fopen(path, "rb");
        if (!EXPECT(file && fread(header, sizeof header, 1, file))) return;
        EXPECT_BYTES(header, "\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\x08\0\0\0\x08", sizeof header);
        remove(path);
    }
    EXPECT_EQ(remove(directory), 0);
}
