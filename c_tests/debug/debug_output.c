/* GL_KHR_debug: messages, their filter, groups and labels. */
#include "harness.h"

static struct {
    int count;
    GLenum source, type, severity;
    GLuint id;
    char text[256];
} seen;

static void receive(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text,
                    const void *user) {
    EXPECT(user == &seen && (size_t)length == strlen(text));
    seen.count++, seen.source = source, seen.type = type, seen.id = id, seen.severity = severity;
    snprintf(seen.text, sizeof seen.text, "%s", text);
}

static void listen(void) {
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageCallback(receive, &seen);
}

static bool is_delivered(GLuint id, GLenum severity) {
    int before = seen.count;
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_OTHER, id, severity, -1, "note");
    return seen.count > before;
}

static void errors_carry_their_reasons(void) {
    glDebugMessageCallback(receive, &seen);
    EXPECT_ERROR(GL_INVALID_VALUE, glClear(~0u));
    EXPECT_EQ(seen.count, 0);
    listen();
    EXPECT_ERROR(GL_INVALID_VALUE, glClear(~0u));
    EXPECT(seen.source == GL_DEBUG_SOURCE_API && seen.type == GL_DEBUG_TYPE_ERROR && seen.id == GL_INVALID_VALUE);
    EXPECT(strcmp(seen.text, "glClear: GL_INVALID_VALUE: the mask has unknown bits (mask = 0xffffffff)") == 0);
    void *function;
    glGetPointerv(GL_DEBUG_CALLBACK_FUNCTION, &function);
    EXPECT(function == receive);
}

TEST(errors_carry_their_reasons_on_the_desktop) { errors_carry_their_reasons(); }
TEST(errors_carry_their_reasons_in_es, .context = ON_EGL_ES2) { errors_carry_their_reasons(); }

static void use_the_context(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text,
                            const void *user) {
    receive(source, type, id, severity, length, text, user);
    EXPECT_EQ(glGetError(), GL_INVALID_VALUE);
    glLineWidth(seen.count);
    glClear(~0u);
}

TEST(the_callback_may_issue_commands_even_failing_ones) {
    listen();
    glDebugMessageCallback(use_the_context, &seen);
    EXPECT_ERROR(GL_INVALID_VALUE, glClear(~0u));
    EXPECT(seen.count == 4 && get_integer(GL_LINE_WIDTH) == 4);
}

TEST(the_latest_control_decides_and_groups_restore_it) {
    listen();
    EXPECT(is_delivered(1, GL_DEBUG_SEVERITY_HIGH) && !is_delivered(1, GL_DEBUG_SEVERITY_LOW));
    glPushDebugGroup(GL_DEBUG_SOURCE_THIRD_PARTY, 5, 3, "passes");
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, GL_FALSE);
    glDebugMessageControl(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_OTHER, GL_DONT_CARE, 1, (GLuint[]){2}, GL_TRUE);
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DEBUG_SEVERITY_HIGH, 0, NULL, GL_FALSE);
    EXPECT(is_delivered(2, GL_DEBUG_SEVERITY_LOW) && !is_delivered(2, GL_DEBUG_SEVERITY_HIGH));
    EXPECT(!is_delivered(1, GL_DEBUG_SEVERITY_MEDIUM));
    glPopDebugGroup();
    EXPECT(seen.type == GL_DEBUG_TYPE_POP_GROUP && seen.id == 5 && strcmp(seen.text, "pas") == 0);
    EXPECT(is_delivered(2, GL_DEBUG_SEVERITY_HIGH));
    EXPECT_ERROR(GL_STACK_UNDERFLOW, glPopDebugGroup());
    EXPECT_ERROR(GL_INVALID_OPERATION, glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 1, &seen.id, 0));
    EXPECT_ERROR(GL_INVALID_ENUM, glPushDebugGroup(GL_DEBUG_SOURCE_API, 0, -1, ""));
}

TEST(the_log_is_bounded_and_gives_whole_messages) {
    glEnable(GL_DEBUG_OUTPUT);
    int capacity = get_integer(GL_MAX_DEBUG_LOGGED_MESSAGES);
    for (int id = 0; id <= capacity; id++) is_delivered(id, GL_DEBUG_SEVERITY_HIGH);
    EXPECT(get_integer(GL_DEBUG_LOGGED_MESSAGES) == capacity && get_integer(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH) == 5);
    char texts[14];
    GLuint ids[3];
    EXPECT_EQ(glGetDebugMessageLog(3, sizeof texts, NULL, NULL, ids, NULL, NULL, texts), 2);
    EXPECT(ids[1] == 1 && memcmp(texts, "note\0note", 10) == 0);
    EXPECT_EQ(glGetDebugMessageLog(999, -1, NULL, NULL, NULL, NULL, NULL, NULL), capacity - 2);
}

TEST(labels_live_as_long_as_their_objects) {
    char label[4];
    GLsizei length;
    GLuint texture = new_texture(GL_TEXTURE_2D), list = glGenLists(1);
    glObjectLabel(GL_TEXTURE, texture, -1, "bricks");
    glGetObjectLabel(GL_TEXTURE, texture, sizeof label, &length, label);
    EXPECT(length == 3 && strcmp(label, "bri") == 0);
    glGetObjectLabel(GL_TEXTURE, texture, 0, &length, NULL);
    EXPECT_EQ(length, 6);
    glObjectLabel(GL_DISPLAY_LIST, list, 2, "gear");
    glDeleteLists(list, 1);
    glNewList(list, GL_COMPILE);
    glEndList();
    glGetObjectLabel(GL_DISPLAY_LIST, list, sizeof label, &length, label);
    EXPECT(length == 0 && label[0] == 0);
    EXPECT_ERROR(GL_INVALID_VALUE, glObjectLabel(GL_BUFFER, 9, -1, "none"));
    EXPECT_ERROR(GL_INVALID_ENUM, glObjectLabel(GL_RGBA, texture, -1, "none"));
    EXPECT_ERROR(GL_INVALID_VALUE, glObjectLabel(GL_TEXTURE, texture, get_integer(GL_MAX_LABEL_LENGTH), "long"));
}

TEST(the_label_extension_names_the_same_labels) {
    char label[8];
    GLuint program = glCreateProgram();
    glLabelObjectEXT(GL_PROGRAM_OBJECT_EXT, program, 0, "sky");
    glGetObjectLabel(GL_PROGRAM, program, sizeof label, NULL, label);
    EXPECT(strcmp(label, "sky") == 0);
    glLabelObjectEXT(GL_PROGRAM_OBJECT_EXT, program, 2, "water");
    glGetObjectLabelEXT(GL_PROGRAM_OBJECT_EXT, program, sizeof label, NULL, label);
    EXPECT(strcmp(label, "wa") == 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, glLabelObjectEXT(GL_SHADER_OBJECT_EXT, program, 0, "sky"));
    EXPECT_ERROR(GL_INVALID_ENUM, glLabelObjectEXT(GL_PROGRAM, program, 0, "sky"));
    EXPECT_ERROR(GL_INVALID_VALUE, glLabelObjectEXT(GL_PROGRAM_OBJECT_EXT, program, -1, "sky"));
}
