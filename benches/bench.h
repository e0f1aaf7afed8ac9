/* What a benchmark case is, and what cases share. `compare.py` runs each one in a process of its own. */
#ifndef BENCH_H
#define BENCH_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <stddef.h>
#include <stdint.h>

enum { WIDTH = 1920, HEIGHT = 1080, FRAME_BYTES = WIDTH * HEIGHT * 4, SMALL_SIZE = 256 };

/* All are RGBA8 with 24 bits of depth and 8 of stencil. */
typedef enum { FRAMEBUFFER_OBJECT, PBUFFER, SMALL_PBUFFER, WINDOW } Surface;

/* Scenes count toward the mean. A reduced scene is only there to compare with its full one.
 * A start-up is timed from before the process exists to the end of its first run. */
typedef enum { TRANSFER, SCENE, REDUCED, COMPILATION, START_UP } Kind;

typedef struct Case Case;
struct Case {
    const char *name;
    Surface surface;
    void (*prepare)(const Case *);
    /* Timed, up to the return of glFinish. */
    void (*run)(const Case *);
    /* Fills WIDTH x HEIGHT RGBA bytes with the outcome. */
    void (*picture)(const Case *, uint8_t *rgba);
    Kind kind;
    /* How many calls one run makes, when the time of one call is wanted. */
    int calls;
    /* For what llvmpipe lacks: "memcpy" or another case to be timed against, and what works out the right picture. */
    const char *baseline;
    void (*expected)(const Case *, uint8_t *rgba);
    /* The least ratio of the time of llvmpipe, or of the baseline, to ferrogl's. Scenes all have the same one. */
    double goal;
    /* A pixel differs when a component is more than `tolerance` apart; `differing` is the share that may. */
    int tolerance;
    double differing;
    /* Those read and written for each pixel, by a transfer that may take twice as long as `memcpy` of as many. */
    int bytes_moved;
    /* For the case's own functions. */
    GLenum format, type, source;
};

/* Each list ends with a case that has no name. */
extern const Case transfer_cases[], imaging_cases[], scene_cases[], shader_cases[], stage_cases[],
    sampling_cases[], material_cases[], pass_cases[], overdraw_cases[], flat_cases[];
/* The framebuffer that `open_surface` left bound. */
extern GLuint screen;

void list_sweeps(void);
void sweep(const char *name);

/* In seconds. */
double now(void);
void open_surface(Surface surface);
/* Binds a new framebuffer object of the full size. */
GLuint bind_new_framebuffer(int samples);
_Noreturn void fail(const char *message);
void *allocate(size_t bytes);
/* The same sequence on every run. */
uint32_t random_bits(void);
void read_framebuffer(const Case *self, uint8_t *rgba);

/* Fills the framebuffer with `noise`, and binds a blank texture of its size in the case's format. */
void prepare_2d(const Case *self);
void copy_sub_image(const Case *self);
void texture_picture(const Case *self, uint8_t *rgba);
extern uint32_t noise[HEIGHT][WIDTH];

static const float TURN = 6.2831853f, ASPECT = (float)WIDTH / HEIGHT;
float random_unit(void);
GLuint bind_new_texture(GLenum target, GLenum min_filter, GLenum wrap);
/* Smooth waves: as RGBA bytes, in the bound texture, and in a new bound texture. */
uint8_t *make_waves(int width, int height);
void upload_waves(GLenum target, GLenum format, int width, int height);
GLuint make_texture_in(GLenum format, int size, GLenum min_filter);
GLuint make_texture(int size, GLenum min_filter);
GLuint bind_blank_framebuffer(void);
GLuint attach_new_texture(GLenum attachment, GLenum format, GLenum filter, int width, int height);
GLuint bind_new_buffer(GLenum target, size_t bytes, const void *data);
GLuint use_new_program(const char *vertex, const char *preamble, const char *fragment);
#define COMPATIBLE_330 "#version 330 compatibility\n"
/* Passes on the `position` and `normal` in eye space, and `uv`. */
extern const char SURFACE_VERTEX[];
/* A location in the current program. */
GLint uniform(const char *name);
/* The shader is GLSL 3.30, and `cover_screen` gives it a `uv` from 0 to 1. */
GLuint use_screen_program(const char *fragment);
void cover_screen(void);
void clear(GLbitfield other_buffers);
void use_pixel_coordinates(void);
/* A slanting view that the plane z = 0, which `emit_ground` draws, fills. */
void look_at_ground(void);
void emit_ground(float repeats);
/* Points the vertex arrays at a unit sphere. `draw_spheres` stands a square of them on the ground. */
enum { SPHERE_STEPS = 32 };
void make_sphere(void);
void draw_sphere(void);
void draw_spheres(int across, float spacing);
/* Sets up a light and a view for a torus of `steps` x `steps` cells, which `emit_torus` draws in immediate mode. */
void prepare_torus(int steps);
void emit_torus(int steps);

#define DRAW(what) .prepare = prepare_##what, .run = draw_##what, .picture = read_framebuffer, .tolerance = 8

#endif
