/* SDL2: blended fans in a context of SDL's making, each frame fed back through a texture. */
#include <SDL2/SDL.h>
#include <SDL2/SDL_opengl.h>

static void draw_last_frame_smaller(void) {
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 32, 0, 256, 240, 0);
    glEnable(GL_TEXTURE_2D);
    glColor4f(1, 1, 1, 0.8f);
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        float s = corner == 1 || corner == 2, t = corner >= 2;
        glTexCoord2f(s, t);
        glVertex2f(1.2f * s - 0.6f, 1.5f * t - 0.75f);
    }
    glEnd();
    glDisable(GL_TEXTURE_2D);
}

int main(void) {
    SDL_Init(SDL_INIT_VIDEO);
    SDL_Window *window = SDL_CreateWindow("SDL2", 0, 0, 320, 240, SDL_WINDOW_OPENGL);
    if (!window || !SDL_GL_CreateContext(window)) return 1;
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    while (!SDL_QuitRequested()) {
        glClear(GL_COLOR_BUFFER_BIT);
        glBegin(GL_TRIANGLE_FAN);
        for (int step = 0; step < 12; step++) {
            glColor4f(step % 2, step % 3 / 2.0f, 1 - step / 12.0f, 0.9f);
            glVertex2f(SDL_cosf(step * 0.52f), SDL_sinf(step * 0.52f));
        }
        glEnd();
        draw_last_frame_smaller();
        SDL_GL_SwapWindow(window);
    }
    SDL_Quit();
}
