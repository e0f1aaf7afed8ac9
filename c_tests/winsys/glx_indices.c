/* Colour-index windows, pixmaps and pbuffers. */
#include "drawing.h"
#include "glx.h"

#define INDICES GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT

static void draw_indices(void) {
    GLboolean is_indexed;
    glGetBooleanv(GL_INDEX_MODE, &is_indexed);
    EXPECT(is_indexed);
    EXPECT_EQ(get_integer(GL_INDEX_BITS), 8);
    glClearIndex(200);
    glClear(GL_COLOR_BUFFER_BIT);
    glIndexi(77);
    glRectf(-1, -1, 1, 0);
}

TEST(a_window_shows_indices_through_its_colour_map, .context = NO_CONTEXT, .display = XVFB_8_BIT) {
    bind_window(LIST(GLX_DOUBLEBUFFER, GLX_BUFFER_SIZE, 4, GLX_DEPTH_SIZE, 1));
    EXPECT_EQ(visual->class, PseudoColor);
    int value;
    EXPECT(glXGetConfig(dpy, visual, GLX_RGBA, &value) == 0 && !value);
    EXPECT(glXQueryContext(dpy, context, GLX_RENDER_TYPE, &value) == 0 && value == GLX_COLOR_INDEX_TYPE);
    Colormap map = XCreateColormap(dpy, window, visual->visual, AllocAll);
    XStoreColor(dpy, map, &(XColor){.pixel = 77, .green = 0xffff, .flags = DoRed | DoGreen | DoBlue});
    XSetWindowColormap(dpy, window, map);
    draw_indices();
    glXSwapBuffers(dpy, window);
    XColor shown = {.pixel = shown_at(window, 1, 7)};
    XQueryColor(dpy, map, &shown);
    EXPECT(shown.pixel == 77 && shown.green == 0xffff && shown.red == 0);
    EXPECT_EQ(shown_at(window, 1, 0), 200);
    EXPECT_EQ(take_x_error(), 0);
}

TEST(a_pixmap_takes_indices, .context = NO_CONTEXT, .display = XVFB_8_BIT) {
    open_x();
    GLXFBConfig config = choose(LIST(INDICES));
    EXPECT_EQ(attribute(config, GLX_X_VISUAL_TYPE), GLX_PSEUDO_COLOR);
    Pixmap pixmap = XCreatePixmap(dpy, DefaultRootWindow(dpy), 8, 8, 8);
    context = glXCreateNewContext(dpy, config, GLX_COLOR_INDEX_TYPE, NULL, True);
    EXPECT(glXMakeCurrent(dpy, glXCreatePixmap(dpy, config, pixmap, NULL), context));
    draw_indices();
    glFinish();
    EXPECT_EQ(shown_at(pixmap, 1, 7), 77);
}

TEST(indices_and_colours_do_not_mix, .context = NO_CONTEXT, .display = XVFB_8_BIT) {
    bind_window(LIST(GLX_RGBA));
    EXPECT_EQ(visual->class, TrueColor);
    GLXFBConfig config = choose(LIST(INDICES));
    EXPECT_X_ERROR(BadMatch, glXCreateNewContext(dpy, config, GLX_RGBA_TYPE, NULL, True));
    const int *core = LIST(GLX_CONTEXT_MAJOR_VERSION_ARB, 4);
    EXPECT_X_ERROR(BadMatch, glXCreateContextAttribsARB(dpy, config, NULL, True, core));
    EXPECT_X_ERROR(BadMatch, glXCreateWindow(dpy, config, window, NULL));
    EXPECT_X_ERROR(BadMatch, glXMakeCurrent(dpy, window, glXCreateNewContext(dpy, config, GLX_COLOR_INDEX_TYPE, 0, 1)));
}

X_TEST(a_true_colour_screen_has_indices_in_pbuffers_only) {
    open_x();
    EXPECT(!choose(LIST(INDICES)));
    GLXFBConfig config = choose(LIST(INDICES, GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT));
    EXPECT(!glXGetVisualFromFBConfig(dpy, config));
    GLXPbuffer pbuffer = glXCreatePbuffer(dpy, config, LIST(GLX_PBUFFER_WIDTH, 8, GLX_PBUFFER_HEIGHT, 8));
    EXPECT(glXMakeCurrent(dpy, pbuffer, glXCreateNewContext(dpy, config, GLX_COLOR_INDEX_TYPE, NULL, True)));
    draw_indices();
    GLubyte index;
    glReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, &index);
    EXPECT_EQ(index, 77);
}
