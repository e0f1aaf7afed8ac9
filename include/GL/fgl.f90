! Part of ferrogl. Written by make headers; do not edit.
! OpenGL and OSMesa with checked interfaces. Compile this file with the program, and link with -lGL.
module fgl
  implicit none

  integer(4), parameter :: GL_1PASS_EXT = 32929
  integer(4), parameter :: GL_1PASS_SGIS = 32929
  integer(4), parameter :: GL_2D = 1536
  integer(4), parameter :: GL_2PASS_0_EXT = 32930
  integer(4), parameter :: GL_2PASS_0_SGIS = 32930
  integer(4), parameter :: GL_2PASS_1_EXT = 32931
  integer(4), parameter :: GL_2PASS_1_SGIS = 32931
  integer(4), parameter :: GL_2X_BIT_ATI = 1
  integer(4), parameter :: GL_2_BYTES = 5127
  integer(4), parameter :: GL_2_BYTES_NV = 5127
  integer(4), parameter :: GL_3D = 1537
  integer(4), parameter :: GL_3D_COLOR = 1538
  integer(4), parameter :: GL_3D_COLOR_TEXTURE = 1539
  integer(4), parameter :: GL_3_BYTES = 5128
  integer(4), parameter :: GL_3_BYTES_NV = 5128
  integer(4), parameter :: GL_422_AVERAGE_EXT = 32974
  integer(4), parameter :: GL_422_EXT = 32972
  integer(4), parameter :: GL_422_REV_AVERAGE_EXT = 32975
  integer(4), parameter :: GL_422_REV_EXT = 32973
  integer(4), parameter :: GL_4D_COLOR_TEXTURE = 1540
  integer(4), parameter :: GL_4PASS_0_EXT = 32932
  integer(4), parameter :: GL_4PASS_0_SGIS = 32932
  integer(4), parameter :: GL_4PASS_1_EXT = 32933
  integer(4), parameter :: GL_4PASS_1_SGIS = 32933
  integer(4), parameter :: GL_4PASS_2_EXT = 32934
  integer(4), parameter :: GL_4PASS_2_SGIS = 32934
  integer(4), parameter :: GL_4PASS_3_EXT = 32935
  integer(4), parameter :: GL_4PASS_3_SGIS = 32935
  integer(4), parameter :: GL_4X_BIT_ATI = 2
  integer(4), parameter :: GL_4_BYTES = 5129
  integer(4), parameter :: GL_4_BYTES_NV = 5129
  integer(4), parameter :: GL_8X_BIT_ATI = 4
  integer(4), parameter :: GL_ABGR_EXT = 32768
  integer(4), parameter :: GL_ACCUM = 256
  integer(4), parameter :: GL_ACCUM_ADJACENT_PAIRS_NV = 37037
  integer(4), parameter :: GL_ACCUM_ALPHA_BITS = 3419
  integer(4), parameter :: GL_ACCUM_BLUE_BITS = 3418
  integer(4), parameter :: GL_ACCUM_BUFFER_BIT = 512
  integer(4), parameter :: GL_ACCUM_CLEAR_VALUE = 2944
  integer(4), parameter :: GL_ACCUM_GREEN_BITS = 3417
  integer(4), parameter :: GL_ACCUM_RED_BITS = 3416
  integer(4), parameter :: GL_ACTIVE_ATOMIC_COUNTER_BUFFERS = 37593
  integer(4), parameter :: GL_ACTIVE_ATTRIBUTES = 35721
  integer(4), parameter :: GL_ACTIVE_ATTRIBUTE_MAX_LENGTH = 35722
  integer(4), parameter :: GL_ACTIVE_PROGRAM = 33369
  integer(4), parameter :: GL_ACTIVE_PROGRAM_EXT = 35725
  integer(4), parameter :: GL_ACTIVE_RESOURCES = 37621
  integer(4), parameter :: GL_ACTIVE_STENCIL_FACE_EXT = 35089
  integer(4), parameter :: GL_ACTIVE_SUBROUTINES = 36325
  integer(4), parameter :: GL_ACTIVE_SUBROUTINE_MAX_LENGTH = 36424
  integer(4), parameter :: GL_ACTIVE_SUBROUTINE_UNIFORMS = 36326
  integer(4), parameter :: GL_ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS = 36423
  integer(4), parameter :: GL_ACTIVE_SUBROUTINE_UNIFORM_MAX_LENGTH = 36425
  integer(4), parameter :: GL_ACTIVE_TEXTURE = 34016
  integer(4), parameter :: GL_ACTIVE_TEXTURE_ARB = 34016
  integer(4), parameter :: GL_ACTIVE_UNIFORMS = 35718
  integer(4), parameter :: GL_ACTIVE_UNIFORM_BLOCKS = 35382
  integer(4), parameter :: GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH = 35381
  integer(4), parameter :: GL_ACTIVE_UNIFORM_MAX_LENGTH = 35719
  integer(4), parameter :: GL_ACTIVE_VARIABLES = 37637
  integer(4), parameter :: GL_ACTIVE_VARYINGS_NV = 35969
  integer(4), parameter :: GL_ACTIVE_VARYING_MAX_LENGTH_NV = 35970
  integer(4), parameter :: GL_ACTIVE_VERTEX_UNITS_ARB = 34469
  integer(4), parameter :: GL_ADD = 260
  integer(4), parameter :: GL_ADD_ATI = 35171
  integer(4), parameter :: GL_ADD_SIGNED = 34164
  integer(4), parameter :: GL_ADD_SIGNED_ARB = 34164
  integer(4), parameter :: GL_ADD_SIGNED_EXT = 34164
  integer(4), parameter :: GL_ADJACENT_PAIRS_NV = 37038
  integer(4), parameter :: GL_AFFINE_2D_NV = 37010
  integer(4), parameter :: GL_AFFINE_3D_NV = 37012
  integer(4), parameter :: GL_ALIASED_LINE_WIDTH_RANGE = 33902
  integer(4), parameter :: GL_ALIASED_POINT_SIZE_RANGE = 33901
  integer(4), parameter :: GL_ALLOW_DRAW_FRG_HINT_PGI = 107024
  integer(4), parameter :: GL_ALLOW_DRAW_MEM_HINT_PGI = 107025
  integer(4), parameter :: GL_ALLOW_DRAW_OBJ_HINT_PGI = 107022
  integer(4), parameter :: GL_ALLOW_DRAW_WIN_HINT_PGI = 107023
  integer(4), parameter :: GL_ALL_ATTRIB_BITS = -1
  integer(4), parameter :: GL_ALL_BARRIER_BITS = -1
  integer(4), parameter :: GL_ALL_BARRIER_BITS_EXT = -1
  integer(4), parameter :: GL_ALL_CLIENT_ATTRIB_BITS = -1
  integer(4), parameter :: GL_ALL_COMPLETED_NV = 34034
  integer(4), parameter :: GL_ALL_PIXELS_AMD = -1
  integer(4), parameter :: GL_ALL_SHADER_BITS = -1
  integer(4), parameter :: GL_ALL_STATIC_DATA_IBM = 103060
  integer(4), parameter :: GL_ALPHA = 6406
  integer(4), parameter :: GL_ALPHA12 = 32829
  integer(4), parameter :: GL_ALPHA12_EXT = 32829
  integer(4), parameter :: GL_ALPHA16 = 32830
  integer(4), parameter :: GL_ALPHA16F_ARB = 34844
  integer(4), parameter :: GL_ALPHA16I_EXT = 36234
  integer(4), parameter :: GL_ALPHA16UI_EXT = 36216
  integer(4), parameter :: GL_ALPHA16_EXT = 32830
  integer(4), parameter :: GL_ALPHA16_SNORM = 36888
  integer(4), parameter :: GL_ALPHA32F_ARB = 34838
  integer(4), parameter :: GL_ALPHA32I_EXT = 36228
  integer(4), parameter :: GL_ALPHA32UI_EXT = 36210
  integer(4), parameter :: GL_ALPHA4 = 32827
  integer(4), parameter :: GL_ALPHA4_EXT = 32827
  integer(4), parameter :: GL_ALPHA8 = 32828
  integer(4), parameter :: GL_ALPHA8I_EXT = 36240
  integer(4), parameter :: GL_ALPHA8UI_EXT = 36222
  integer(4), parameter :: GL_ALPHA8_EXT = 32828
  integer(4), parameter :: GL_ALPHA8_SNORM = 36884
  integer(4), parameter :: GL_ALPHA_BIAS = 3357
  integer(4), parameter :: GL_ALPHA_BITS = 3413
  integer(4), parameter :: GL_ALPHA_BLEND_EQUATION_ATI = 34877
  integer(4), parameter :: GL_ALPHA_FLOAT16_APPLE = 34844
  integer(4), parameter :: GL_ALPHA_FLOAT16_ATI = 34844
  integer(4), parameter :: GL_ALPHA_FLOAT32_APPLE = 34838
  integer(4), parameter :: GL_ALPHA_FLOAT32_ATI = 34838
  integer(4), parameter :: GL_ALPHA_INTEGER = 36247
  integer(4), parameter :: GL_ALPHA_INTEGER_EXT = 36247
  integer(4), parameter :: GL_ALPHA_MAX_CLAMP_INGR = 34151
  integer(4), parameter :: GL_ALPHA_MAX_SGIX = 33569
  integer(4), parameter :: GL_ALPHA_MIN_CLAMP_INGR = 34147
  integer(4), parameter :: GL_ALPHA_MIN_SGIX = 33568
  integer(4), parameter :: GL_ALPHA_REF_COMMAND_NV = 15
  integer(4), parameter :: GL_ALPHA_SCALE = 3356
  integer(4), parameter :: GL_ALPHA_SNORM = 36880
  integer(4), parameter :: GL_ALPHA_TEST = 3008
  integer(4), parameter :: GL_ALPHA_TEST_FUNC = 3009
  integer(4), parameter :: GL_ALPHA_TEST_REF = 3010
  integer(4), parameter :: GL_ALPHA_TO_COVERAGE_DITHER_DEFAULT_NV = 37709
  integer(4), parameter :: GL_ALPHA_TO_COVERAGE_DITHER_DISABLE_NV = 37711
  integer(4), parameter :: GL_ALPHA_TO_COVERAGE_DITHER_ENABLE_NV = 37710
  integer(4), parameter :: GL_ALPHA_TO_COVERAGE_DITHER_MODE_NV = 37567
  integer(4), parameter :: GL_ALREADY_SIGNALED = 37146
  integer(4), parameter :: GL_ALWAYS = 519
  integer(4), parameter :: GL_ALWAYS_FAST_HINT_PGI = 107020
  integer(4), parameter :: GL_ALWAYS_SOFT_HINT_PGI = 107021
  integer(4), parameter :: GL_AMBIENT = 4608
  integer(4), parameter :: GL_AMBIENT_AND_DIFFUSE = 5634
  integer(4), parameter :: GL_AND = 5377
  integer(4), parameter :: GL_AND_INVERTED = 5380
  integer(4), parameter :: GL_AND_REVERSE = 5378
  integer(4), parameter :: GL_ANY_SAMPLES_PASSED = 35887
  integer(4), parameter :: GL_ANY_SAMPLES_PASSED_CONSERVATIVE = 36202
  integer(4), parameter :: GL_ARC_TO_NV = 254
  integer(4), parameter :: GL_ARRAY_BUFFER = 34962
  integer(4), parameter :: GL_ARRAY_BUFFER_ARB = 34962
  integer(4), parameter :: GL_ARRAY_BUFFER_BINDING = 34964
  integer(4), parameter :: GL_ARRAY_BUFFER_BINDING_ARB = 34964
  integer(4), parameter :: GL_ARRAY_ELEMENT_LOCK_COUNT_EXT = 33193
  integer(4), parameter :: GL_ARRAY_ELEMENT_LOCK_FIRST_EXT = 33192
  integer(4), parameter :: GL_ARRAY_OBJECT_BUFFER_ATI = 34662
  integer(4), parameter :: GL_ARRAY_OBJECT_OFFSET_ATI = 34663
  integer(4), parameter :: GL_ARRAY_SIZE = 37627
  integer(4), parameter :: GL_ARRAY_STRIDE = 37630
  integer(4), parameter :: GL_ASYNC_DRAW_PIXELS_SGIX = 33629
  integer(4), parameter :: GL_ASYNC_HISTOGRAM_SGIX = 33580
  integer(4), parameter :: GL_ASYNC_MARKER_SGIX = 33577
  integer(4), parameter :: GL_ASYNC_READ_PIXELS_SGIX = 33630
  integer(4), parameter :: GL_ASYNC_TEX_IMAGE_SGIX = 33628
  integer(4), parameter :: GL_ATOMIC_COUNTER_BARRIER_BIT = 4096
  integer(4), parameter :: GL_ATOMIC_COUNTER_BARRIER_BIT_EXT = 4096
  integer(4), parameter :: GL_ATOMIC_COUNTER_BUFFER = 37568
  integer(4), parameter :: GL_ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTERS = 37573
  integer(4), parameter :: GL_ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTER_INDICES = 37574
  integer(4), parameter :: GL_ATOMIC_COUNTER_BUFFER_BINDING = 37569
  integer(4), parameter :: GL_ATOMIC_COUNTER_BUFFER_DATA_SIZE = 37572
  integer(4), parameter :: GL_ATOMIC_COUNTER_BUFFER_INDEX = 37633
  integer(4), parameter :: GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_COMPUTE_SHADER = 37101
  integer(4), parameter :: GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_FRAGMENT_SHADER = 37579
  integer(4), parameter :: GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_GEOMETRY_SHADER = 37578
  integer(4), parameter :: GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_MESH_SHADER_NV = 38302
  integer(4), parameter :: GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TASK_SHADER_NV = 38303
  integer(4), parameter :: GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TESS_CONTROL_SHADER = 37576
  integer(4), parameter :: GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TESS_EVALUATION_SHADER = 37577
  integer(4), parameter :: GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_VERTEX_SHADER = 37575
  integer(4), parameter :: GL_ATOMIC_COUNTER_BUFFER_SIZE = 37571
  integer(4), parameter :: GL_ATOMIC_COUNTER_BUFFER_START = 37570
  integer(4), parameter :: GL_ATTACHED_MEMORY_OBJECT_NV = 38308
  integer(4), parameter :: GL_ATTACHED_MEMORY_OFFSET_NV = 38309
  integer(4), parameter :: GL_ATTACHED_SHADERS = 35717
  integer(4), parameter :: GL_ATTENUATION_EXT = 33613
  integer(4), parameter :: GL_ATTRIBUTE_ADDRESS_COMMAND_NV = 9
  integer(4), parameter :: GL_ATTRIB_ARRAY_POINTER_NV = 34373
  integer(4), parameter :: GL_ATTRIB_ARRAY_SIZE_NV = 34339
  integer(4), parameter :: GL_ATTRIB_ARRAY_STRIDE_NV = 34340
  integer(4), parameter :: GL_ATTRIB_ARRAY_TYPE_NV = 34341
  integer(4), parameter :: GL_ATTRIB_STACK_DEPTH = 2992
  integer(4), parameter :: GL_AUTO_GENERATE_MIPMAP = 33429
  integer(4), parameter :: GL_AUTO_NORMAL = 3456
  integer(4), parameter :: GL_AUX0 = 1033
  integer(4), parameter :: GL_AUX1 = 1034
  integer(4), parameter :: GL_AUX2 = 1035
  integer(4), parameter :: GL_AUX3 = 1036
  integer(4), parameter :: GL_AUX_BUFFERS = 3072
  integer(4), parameter :: GL_AUX_DEPTH_STENCIL_APPLE = 35348
  integer(4), parameter :: GL_AVERAGE_EXT = 33589
  integer(4), parameter :: GL_AVERAGE_HP = 33120
  integer(4), parameter :: GL_BACK = 1029
  integer(4), parameter :: GL_BACK_LEFT = 1026
  integer(4), parameter :: GL_BACK_NORMALS_HINT_PGI = 107043
  integer(4), parameter :: GL_BACK_PRIMARY_COLOR_NV = 35959
  integer(4), parameter :: GL_BACK_RIGHT = 1027
  integer(4), parameter :: GL_BACK_SECONDARY_COLOR_NV = 35960
  integer(4), parameter :: GL_BEVEL_NV = 37030
  integer(4), parameter :: GL_BGR = 32992
  integer(4), parameter :: GL_BGRA = 32993
  integer(4), parameter :: GL_BGRA_EXT = 32993
  integer(4), parameter :: GL_BGRA_INTEGER = 36251
  integer(4), parameter :: GL_BGRA_INTEGER_EXT = 36251
  integer(4), parameter :: GL_BGR_EXT = 32992
  integer(4), parameter :: GL_BGR_INTEGER = 36250
  integer(4), parameter :: GL_BGR_INTEGER_EXT = 36250
  integer(4), parameter :: GL_BIAS_BIT_ATI = 8
  integer(4), parameter :: GL_BIAS_BY_NEGATIVE_ONE_HALF_NV = 34113
  integer(4), parameter :: GL_BINORMAL_ARRAY_EXT = 33850
  integer(4), parameter :: GL_BINORMAL_ARRAY_POINTER_EXT = 33859
  integer(4), parameter :: GL_BINORMAL_ARRAY_STRIDE_EXT = 33857
  integer(4), parameter :: GL_BINORMAL_ARRAY_TYPE_EXT = 33856
  integer(4), parameter :: GL_BITMAP = 6656
  integer(4), parameter :: GL_BITMAP_TOKEN = 1796
  integer(4), parameter :: GL_BLACKHOLE_RENDER_INTEL = 33788
  integer(4), parameter :: GL_BLEND = 3042
  integer(4), parameter :: GL_BLEND_ADVANCED_COHERENT_KHR = 37509
  integer(4), parameter :: GL_BLEND_ADVANCED_COHERENT_NV = 37509
  integer(4), parameter :: GL_BLEND_COLOR = 32773
  integer(4), parameter :: GL_BLEND_COLOR_COMMAND_NV = 11
  integer(4), parameter :: GL_BLEND_COLOR_EXT = 32773
  integer(4), parameter :: GL_BLEND_DST = 3040
  integer(4), parameter :: GL_BLEND_DST_ALPHA = 32970
  integer(4), parameter :: GL_BLEND_DST_ALPHA_EXT = 32970
  integer(4), parameter :: GL_BLEND_DST_RGB = 32968
  integer(4), parameter :: GL_BLEND_DST_RGB_EXT = 32968
  integer(4), parameter :: GL_BLEND_EQUATION = 32777
  integer(4), parameter :: GL_BLEND_EQUATION_ALPHA = 34877
  integer(4), parameter :: GL_BLEND_EQUATION_ALPHA_EXT = 34877
  integer(4), parameter :: GL_BLEND_EQUATION_EXT = 32777
  integer(4), parameter :: GL_BLEND_EQUATION_RGB = 32777
  integer(4), parameter :: GL_BLEND_EQUATION_RGB_EXT = 32777
  integer(4), parameter :: GL_BLEND_OVERLAP_NV = 37505
  integer(4), parameter :: GL_BLEND_PREMULTIPLIED_SRC_NV = 37504
  integer(4), parameter :: GL_BLEND_SRC = 3041
  integer(4), parameter :: GL_BLEND_SRC_ALPHA = 32971
  integer(4), parameter :: GL_BLEND_SRC_ALPHA_EXT = 32971
  integer(4), parameter :: GL_BLEND_SRC_RGB = 32969
  integer(4), parameter :: GL_BLEND_SRC_RGB_EXT = 32969
  integer(4), parameter :: GL_BLOCK_INDEX = 37629
  integer(4), parameter :: GL_BLUE = 6405
  integer(4), parameter :: GL_BLUE_BIAS = 3355
  integer(4), parameter :: GL_BLUE_BITS = 3412
  integer(4), parameter :: GL_BLUE_BIT_ATI = 4
  integer(4), parameter :: GL_BLUE_INTEGER = 36246
  integer(4), parameter :: GL_BLUE_INTEGER_EXT = 36246
  integer(4), parameter :: GL_BLUE_MAX_CLAMP_INGR = 34150
  integer(4), parameter :: GL_BLUE_MIN_CLAMP_INGR = 34146
  integer(4), parameter :: GL_BLUE_NV = 6405
  integer(4), parameter :: GL_BLUE_SCALE = 3354
  integer(4), parameter :: GL_BOLD_BIT_NV = 1
  integer(4), parameter :: GL_BOOL = 35670
  integer(4), parameter :: GL_BOOL_ARB = 35670
  integer(4), parameter :: GL_BOOL_VEC2 = 35671
  integer(4), parameter :: GL_BOOL_VEC2_ARB = 35671
  integer(4), parameter :: GL_BOOL_VEC3 = 35672
  integer(4), parameter :: GL_BOOL_VEC3_ARB = 35672
  integer(4), parameter :: GL_BOOL_VEC4 = 35673
  integer(4), parameter :: GL_BOOL_VEC4_ARB = 35673
  integer(4), parameter :: GL_BOUNDING_BOX_NV = 37005
  integer(4), parameter :: GL_BOUNDING_BOX_OF_BOUNDING_BOXES_NV = 37020
  integer(4), parameter :: GL_BUFFER = 33504
  integer(4), parameter :: GL_BUFFER_ACCESS = 35003
  integer(4), parameter :: GL_BUFFER_ACCESS_ARB = 35003
  integer(4), parameter :: GL_BUFFER_ACCESS_FLAGS = 37151
  integer(4), parameter :: GL_BUFFER_BINDING = 37634
  integer(4), parameter :: GL_BUFFER_DATA_SIZE = 37635
  integer(4), parameter :: GL_BUFFER_FLUSHING_UNMAP_APPLE = 35347
  integer(4), parameter :: GL_BUFFER_GPU_ADDRESS_NV = 36637
  integer(4), parameter :: GL_BUFFER_IMMUTABLE_STORAGE = 33311
  integer(4), parameter :: GL_BUFFER_MAPPED = 35004
  integer(4), parameter :: GL_BUFFER_MAPPED_ARB = 35004
  integer(4), parameter :: GL_BUFFER_MAP_LENGTH = 37152
  integer(4), parameter :: GL_BUFFER_MAP_OFFSET = 37153
  integer(4), parameter :: GL_BUFFER_MAP_POINTER = 35005
  integer(4), parameter :: GL_BUFFER_MAP_POINTER_ARB = 35005
  integer(4), parameter :: GL_BUFFER_OBJECT_APPLE = 34227
  integer(4), parameter :: GL_BUFFER_OBJECT_EXT = 37201
  integer(4), parameter :: GL_BUFFER_SERIALIZED_MODIFY_APPLE = 35346
  integer(4), parameter :: GL_BUFFER_SIZE = 34660
  integer(4), parameter :: GL_BUFFER_SIZE_ARB = 34660
  integer(4), parameter :: GL_BUFFER_STORAGE_FLAGS = 33312
  integer(4), parameter :: GL_BUFFER_UPDATE_BARRIER_BIT = 512
  integer(4), parameter :: GL_BUFFER_UPDATE_BARRIER_BIT_EXT = 512
  integer(4), parameter :: GL_BUFFER_USAGE = 34661
  integer(4), parameter :: GL_BUFFER_USAGE_ARB = 34661
  integer(4), parameter :: GL_BUFFER_VARIABLE = 37605
  integer(4), parameter :: GL_BUMP_ENVMAP_ATI = 34683
  integer(4), parameter :: GL_BUMP_NUM_TEX_UNITS_ATI = 34679
  integer(4), parameter :: GL_BUMP_ROT_MATRIX_ATI = 34677
  integer(4), parameter :: GL_BUMP_ROT_MATRIX_SIZE_ATI = 34678
  integer(4), parameter :: GL_BUMP_TARGET_ATI = 34684
  integer(4), parameter :: GL_BUMP_TEX_UNITS_ATI = 34680
  integer(4), parameter :: GL_BYTE = 5120
  integer(4), parameter :: GL_C3F_V3F = 10788
  integer(4), parameter :: GL_C4F_N3F_V3F = 10790
  integer(4), parameter :: GL_C4UB_V2F = 10786
  integer(4), parameter :: GL_C4UB_V3F = 10787
  integer(4), parameter :: GL_CALLIGRAPHIC_FRAGMENT_SGIX = 33155
  integer(4), parameter :: GL_CAVEAT_SUPPORT = 33464
  integer(4), parameter :: GL_CCW = 2305
  integer(4), parameter :: GL_CIRCULAR_CCW_ARC_TO_NV = 248
  integer(4), parameter :: GL_CIRCULAR_CW_ARC_TO_NV = 250
  integer(4), parameter :: GL_CIRCULAR_TANGENT_ARC_TO_NV = 252
  integer(4), parameter :: GL_CLAMP = 10496
  integer(4), parameter :: GL_CLAMP_FRAGMENT_COLOR = 35099
  integer(4), parameter :: GL_CLAMP_FRAGMENT_COLOR_ARB = 35099
  integer(4), parameter :: GL_CLAMP_READ_COLOR = 35100
  integer(4), parameter :: GL_CLAMP_READ_COLOR_ARB = 35100
  integer(4), parameter :: GL_CLAMP_TO_BORDER = 33069
  integer(4), parameter :: GL_CLAMP_TO_BORDER_ARB = 33069
  integer(4), parameter :: GL_CLAMP_TO_BORDER_SGIS = 33069
  integer(4), parameter :: GL_CLAMP_TO_EDGE = 33071
  integer(4), parameter :: GL_CLAMP_TO_EDGE_SGIS = 33071
  integer(4), parameter :: GL_CLAMP_VERTEX_COLOR = 35098
  integer(4), parameter :: GL_CLAMP_VERTEX_COLOR_ARB = 35098
  integer(4), parameter :: GL_CLEAR = 5376
  integer(4), parameter :: GL_CLEAR_BUFFER = 33460
  integer(4), parameter :: GL_CLEAR_TEXTURE = 37733
  integer(4), parameter :: GL_CLIENT_ACTIVE_TEXTURE = 34017
  integer(4), parameter :: GL_CLIENT_ACTIVE_TEXTURE_ARB = 34017
  integer(4), parameter :: GL_CLIENT_ALL_ATTRIB_BITS = -1
  integer(4), parameter :: GL_CLIENT_ATTRIB_STACK_DEPTH = 2993
  integer(4), parameter :: GL_CLIENT_MAPPED_BUFFER_BARRIER_BIT = 16384
  integer(4), parameter :: GL_CLIENT_PIXEL_STORE_BIT = 1
  integer(4), parameter :: GL_CLIENT_STORAGE_BIT = 512
  integer(4), parameter :: GL_CLIENT_VERTEX_ARRAY_BIT = 2
  integer(4), parameter :: GL_CLIPPING_INPUT_PRIMITIVES = 33526
  integer(4), parameter :: GL_CLIPPING_INPUT_PRIMITIVES_ARB = 33526
  integer(4), parameter :: GL_CLIPPING_OUTPUT_PRIMITIVES = 33527
  integer(4), parameter :: GL_CLIPPING_OUTPUT_PRIMITIVES_ARB = 33527
  integer(4), parameter :: GL_CLIP_DEPTH_MODE = 37725
  integer(4), parameter :: GL_CLIP_DISTANCE0 = 12288
  integer(4), parameter :: GL_CLIP_DISTANCE1 = 12289
  integer(4), parameter :: GL_CLIP_DISTANCE2 = 12290
  integer(4), parameter :: GL_CLIP_DISTANCE3 = 12291
  integer(4), parameter :: GL_CLIP_DISTANCE4 = 12292
  integer(4), parameter :: GL_CLIP_DISTANCE5 = 12293
  integer(4), parameter :: GL_CLIP_DISTANCE6 = 12294
  integer(4), parameter :: GL_CLIP_DISTANCE7 = 12295
  integer(4), parameter :: GL_CLIP_DISTANCE_NV = 35962
  integer(4), parameter :: GL_CLIP_FAR_HINT_PGI = 107041
  integer(4), parameter :: GL_CLIP_NEAR_HINT_PGI = 107040
  integer(4), parameter :: GL_CLIP_ORIGIN = 37724
  integer(4), parameter :: GL_CLIP_PLANE0 = 12288
  integer(4), parameter :: GL_CLIP_PLANE1 = 12289
  integer(4), parameter :: GL_CLIP_PLANE2 = 12290
  integer(4), parameter :: GL_CLIP_PLANE3 = 12291
  integer(4), parameter :: GL_CLIP_PLANE4 = 12292
  integer(4), parameter :: GL_CLIP_PLANE5 = 12293
  integer(4), parameter :: GL_CLIP_VOLUME_CLIPPING_HINT_EXT = 33008
  integer(4), parameter :: GL_CLOSE_PATH_NV = 0
  integer(4), parameter :: GL_CMYKA_EXT = 32781
  integer(4), parameter :: GL_CMYK_EXT = 32780
  integer(4), parameter :: GL_CND0_ATI = 35179
  integer(4), parameter :: GL_CND_ATI = 35178
  integer(4), parameter :: GL_COEFF = 2560
  integer(4), parameter :: GL_COLOR = 6144
  integer(4), parameter :: GL_COLOR3_BIT_PGI = 65536
  integer(4), parameter :: GL_COLOR4_BIT_PGI = 131072
  integer(4), parameter :: GL_COLORBURN_KHR = 37530
  integer(4), parameter :: GL_COLORBURN_NV = 37530
  integer(4), parameter :: GL_COLORDODGE_KHR = 37529
  integer(4), parameter :: GL_COLORDODGE_NV = 37529
  integer(4), parameter :: GL_COLOR_ALPHA_PAIRING_ATI = 35189
  integer(4), parameter :: GL_COLOR_ARRAY = 32886
  integer(4), parameter :: GL_COLOR_ARRAY_ADDRESS_NV = 36643
  integer(4), parameter :: GL_COLOR_ARRAY_BUFFER_BINDING = 34968
  integer(4), parameter :: GL_COLOR_ARRAY_BUFFER_BINDING_ARB = 34968
  integer(4), parameter :: GL_COLOR_ARRAY_COUNT_EXT = 32900
  integer(4), parameter :: GL_COLOR_ARRAY_EXT = 32886
  integer(4), parameter :: GL_COLOR_ARRAY_LENGTH_NV = 36653
  integer(4), parameter :: GL_COLOR_ARRAY_LIST_IBM = 103072
  integer(4), parameter :: GL_COLOR_ARRAY_LIST_STRIDE_IBM = 103082
  integer(4), parameter :: GL_COLOR_ARRAY_PARALLEL_POINTERS_INTEL = 33783
  integer(4), parameter :: GL_COLOR_ARRAY_POINTER = 32912
  integer(4), parameter :: GL_COLOR_ARRAY_POINTER_EXT = 32912
  integer(4), parameter :: GL_COLOR_ARRAY_SIZE = 32897
  integer(4), parameter :: GL_COLOR_ARRAY_SIZE_EXT = 32897
  integer(4), parameter :: GL_COLOR_ARRAY_STRIDE = 32899
  integer(4), parameter :: GL_COLOR_ARRAY_STRIDE_EXT = 32899
  integer(4), parameter :: GL_COLOR_ARRAY_TYPE = 32898
  integer(4), parameter :: GL_COLOR_ARRAY_TYPE_EXT = 32898
  integer(4), parameter :: GL_COLOR_ATTACHMENT0 = 36064
  integer(4), parameter :: GL_COLOR_ATTACHMENT0_EXT = 36064
  integer(4), parameter :: GL_COLOR_ATTACHMENT1 = 36065
  integer(4), parameter :: GL_COLOR_ATTACHMENT10 = 36074
  integer(4), parameter :: GL_COLOR_ATTACHMENT10_EXT = 36074
  integer(4), parameter :: GL_COLOR_ATTACHMENT11 = 36075
  integer(4), parameter :: GL_COLOR_ATTACHMENT11_EXT = 36075
  integer(4), parameter :: GL_COLOR_ATTACHMENT12 = 36076
  integer(4), parameter :: GL_COLOR_ATTACHMENT12_EXT = 36076
  integer(4), parameter :: GL_COLOR_ATTACHMENT13 = 36077
  integer(4), parameter :: GL_COLOR_ATTACHMENT13_EXT = 36077
  integer(4), parameter :: GL_COLOR_ATTACHMENT14 = 36078
  integer(4), parameter :: GL_COLOR_ATTACHMENT14_EXT = 36078
  integer(4), parameter :: GL_COLOR_ATTACHMENT15 = 36079
  integer(4), parameter :: GL_COLOR_ATTACHMENT15_EXT = 36079
  integer(4), parameter :: GL_COLOR_ATTACHMENT16 = 36080
  integer(4), parameter :: GL_COLOR_ATTACHMENT17 = 36081
  integer(4), parameter :: GL_COLOR_ATTACHMENT18 = 36082
  integer(4), parameter :: GL_COLOR_ATTACHMENT19 = 36083
  integer(4), parameter :: GL_COLOR_ATTACHMENT1_EXT = 36065
  integer(4), parameter :: GL_COLOR_ATTACHMENT2 = 36066
  integer(4), parameter :: GL_COLOR_ATTACHMENT20 = 36084
  integer(4), parameter :: GL_COLOR_ATTACHMENT21 = 36085
  integer(4), parameter :: GL_COLOR_ATTACHMENT22 = 36086
  integer(4), parameter :: GL_COLOR_ATTACHMENT23 = 36087
  integer(4), parameter :: GL_COLOR_ATTACHMENT24 = 36088
  integer(4), parameter :: GL_COLOR_ATTACHMENT25 = 36089
  integer(4), parameter :: GL_COLOR_ATTACHMENT26 = 36090
  integer(4), parameter :: GL_COLOR_ATTACHMENT27 = 36091
  integer(4), parameter :: GL_COLOR_ATTACHMENT28 = 36092
  integer(4), parameter :: GL_COLOR_ATTACHMENT29 = 36093
  integer(4), parameter :: GL_COLOR_ATTACHMENT2_EXT = 36066
  integer(4), parameter :: GL_COLOR_ATTACHMENT3 = 36067
  integer(4), parameter :: GL_COLOR_ATTACHMENT30 = 36094
  integer(4), parameter :: GL_COLOR_ATTACHMENT31 = 36095
  integer(4), parameter :: GL_COLOR_ATTACHMENT3_EXT = 36067
  integer(4), parameter :: GL_COLOR_ATTACHMENT4 = 36068
  integer(4), parameter :: GL_COLOR_ATTACHMENT4_EXT = 36068
  integer(4), parameter :: GL_COLOR_ATTACHMENT5 = 36069
  integer(4), parameter :: GL_COLOR_ATTACHMENT5_EXT = 36069
  integer(4), parameter :: GL_COLOR_ATTACHMENT6 = 36070
  integer(4), parameter :: GL_COLOR_ATTACHMENT6_EXT = 36070
  integer(4), parameter :: GL_COLOR_ATTACHMENT7 = 36071
  integer(4), parameter :: GL_COLOR_ATTACHMENT7_EXT = 36071
  integer(4), parameter :: GL_COLOR_ATTACHMENT8 = 36072
  integer(4), parameter :: GL_COLOR_ATTACHMENT8_EXT = 36072
  integer(4), parameter :: GL_COLOR_ATTACHMENT9 = 36073
  integer(4), parameter :: GL_COLOR_ATTACHMENT9_EXT = 36073
  integer(4), parameter :: GL_COLOR_BUFFER_BIT = 16384
  integer(4), parameter :: GL_COLOR_CLEAR_UNCLAMPED_VALUE_ATI = 34869
  integer(4), parameter :: GL_COLOR_CLEAR_VALUE = 3106
  integer(4), parameter :: GL_COLOR_COMPONENTS = 33411
  integer(4), parameter :: GL_COLOR_ENCODING = 33430
  integer(4), parameter :: GL_COLOR_FLOAT_APPLE = 35343
  integer(4), parameter :: GL_COLOR_INDEX = 6400
  integer(4), parameter :: GL_COLOR_INDEX12_EXT = 32998
  integer(4), parameter :: GL_COLOR_INDEX16_EXT = 32999
  integer(4), parameter :: GL_COLOR_INDEX1_EXT = 32994
  integer(4), parameter :: GL_COLOR_INDEX2_EXT = 32995
  integer(4), parameter :: GL_COLOR_INDEX4_EXT = 32996
  integer(4), parameter :: GL_COLOR_INDEX8_EXT = 32997
  integer(4), parameter :: GL_COLOR_INDEXES = 5635
  integer(4), parameter :: GL_COLOR_LOGIC_OP = 3058
  integer(4), parameter :: GL_COLOR_MATERIAL = 2903
  integer(4), parameter :: GL_COLOR_MATERIAL_FACE = 2901
  integer(4), parameter :: GL_COLOR_MATERIAL_PARAMETER = 2902
  integer(4), parameter :: GL_COLOR_MATRIX = 32945
  integer(4), parameter :: GL_COLOR_MATRIX_SGI = 32945
  integer(4), parameter :: GL_COLOR_MATRIX_STACK_DEPTH = 32946
  integer(4), parameter :: GL_COLOR_MATRIX_STACK_DEPTH_SGI = 32946
  integer(4), parameter :: GL_COLOR_RENDERABLE = 33414
  integer(4), parameter :: GL_COLOR_SAMPLES_NV = 36384
  integer(4), parameter :: GL_COLOR_SUM = 33880
  integer(4), parameter :: GL_COLOR_SUM_ARB = 33880
  integer(4), parameter :: GL_COLOR_SUM_CLAMP_NV = 34127
  integer(4), parameter :: GL_COLOR_SUM_EXT = 33880
  integer(4), parameter :: GL_COLOR_TABLE = 32976
  integer(4), parameter :: GL_COLOR_TABLE_ALPHA_SIZE = 32989
  integer(4), parameter :: GL_COLOR_TABLE_ALPHA_SIZE_SGI = 32989
  integer(4), parameter :: GL_COLOR_TABLE_BIAS = 32983
  integer(4), parameter :: GL_COLOR_TABLE_BIAS_SGI = 32983
  integer(4), parameter :: GL_COLOR_TABLE_BLUE_SIZE = 32988
  integer(4), parameter :: GL_COLOR_TABLE_BLUE_SIZE_SGI = 32988
  integer(4), parameter :: GL_COLOR_TABLE_FORMAT = 32984
  integer(4), parameter :: GL_COLOR_TABLE_FORMAT_SGI = 32984
  integer(4), parameter :: GL_COLOR_TABLE_GREEN_SIZE = 32987
  integer(4), parameter :: GL_COLOR_TABLE_GREEN_SIZE_SGI = 32987
  integer(4), parameter :: GL_COLOR_TABLE_INTENSITY_SIZE = 32991
  integer(4), parameter :: GL_COLOR_TABLE_INTENSITY_SIZE_SGI = 32991
  integer(4), parameter :: GL_COLOR_TABLE_LUMINANCE_SIZE = 32990
  integer(4), parameter :: GL_COLOR_TABLE_LUMINANCE_SIZE_SGI = 32990
  integer(4), parameter :: GL_COLOR_TABLE_RED_SIZE = 32986
  integer(4), parameter :: GL_COLOR_TABLE_RED_SIZE_SGI = 32986
  integer(4), parameter :: GL_COLOR_TABLE_SCALE = 32982
  integer(4), parameter :: GL_COLOR_TABLE_SCALE_SGI = 32982
  integer(4), parameter :: GL_COLOR_TABLE_SGI = 32976
  integer(4), parameter :: GL_COLOR_TABLE_WIDTH = 32985
  integer(4), parameter :: GL_COLOR_TABLE_WIDTH_SGI = 32985
  integer(4), parameter :: GL_COLOR_WRITEMASK = 3107
  integer(4), parameter :: GL_COMBINE = 34160
  integer(4), parameter :: GL_COMBINE4_NV = 34051
  integer(4), parameter :: GL_COMBINER0_NV = 34128
  integer(4), parameter :: GL_COMBINER1_NV = 34129
  integer(4), parameter :: GL_COMBINER2_NV = 34130
  integer(4), parameter :: GL_COMBINER3_NV = 34131
  integer(4), parameter :: GL_COMBINER4_NV = 34132
  integer(4), parameter :: GL_COMBINER5_NV = 34133
  integer(4), parameter :: GL_COMBINER6_NV = 34134
  integer(4), parameter :: GL_COMBINER7_NV = 34135
  integer(4), parameter :: GL_COMBINER_AB_DOT_PRODUCT_NV = 34117
  integer(4), parameter :: GL_COMBINER_AB_OUTPUT_NV = 34122
  integer(4), parameter :: GL_COMBINER_BIAS_NV = 34121
  integer(4), parameter :: GL_COMBINER_CD_DOT_PRODUCT_NV = 34118
  integer(4), parameter :: GL_COMBINER_CD_OUTPUT_NV = 34123
  integer(4), parameter :: GL_COMBINER_COMPONENT_USAGE_NV = 34116
  integer(4), parameter :: GL_COMBINER_INPUT_NV = 34114
  integer(4), parameter :: GL_COMBINER_MAPPING_NV = 34115
  integer(4), parameter :: GL_COMBINER_MUX_SUM_NV = 34119
  integer(4), parameter :: GL_COMBINER_SCALE_NV = 34120
  integer(4), parameter :: GL_COMBINER_SUM_OUTPUT_NV = 34124
  integer(4), parameter :: GL_COMBINE_ALPHA = 34162
  integer(4), parameter :: GL_COMBINE_ALPHA_ARB = 34162
  integer(4), parameter :: GL_COMBINE_ALPHA_EXT = 34162
  integer(4), parameter :: GL_COMBINE_ARB = 34160
  integer(4), parameter :: GL_COMBINE_EXT = 34160
  integer(4), parameter :: GL_COMBINE_RGB = 34161
  integer(4), parameter :: GL_COMBINE_RGB_ARB = 34161
  integer(4), parameter :: GL_COMBINE_RGB_EXT = 34161
  integer(4), parameter :: GL_COMMAND_BARRIER_BIT = 64
  integer(4), parameter :: GL_COMMAND_BARRIER_BIT_EXT = 64
  integer(4), parameter :: GL_COMPARE_REF_DEPTH_TO_TEXTURE_EXT = 34894
  integer(4), parameter :: GL_COMPARE_REF_TO_TEXTURE = 34894
  integer(4), parameter :: GL_COMPARE_R_TO_TEXTURE = 34894
  integer(4), parameter :: GL_COMPARE_R_TO_TEXTURE_ARB = 34894
  integer(4), parameter :: GL_COMPATIBLE_SUBROUTINES = 36427
  integer(4), parameter :: GL_COMPILE = 4864
  integer(4), parameter :: GL_COMPILE_AND_EXECUTE = 4865
  integer(4), parameter :: GL_COMPILE_STATUS = 35713
  integer(4), parameter :: GL_COMPLETION_STATUS_ARB = 37297
  integer(4), parameter :: GL_COMPLETION_STATUS_KHR = 37297
  integer(4), parameter :: GL_COMPRESSED_ALPHA = 34025
  integer(4), parameter :: GL_COMPRESSED_ALPHA_ARB = 34025
  integer(4), parameter :: GL_COMPRESSED_INTENSITY = 34028
  integer(4), parameter :: GL_COMPRESSED_INTENSITY_ARB = 34028
  integer(4), parameter :: GL_COMPRESSED_LUMINANCE = 34026
  integer(4), parameter :: GL_COMPRESSED_LUMINANCE_ALPHA = 34027
  integer(4), parameter :: GL_COMPRESSED_LUMINANCE_ALPHA_ARB = 34027
  integer(4), parameter :: GL_COMPRESSED_LUMINANCE_ALPHA_LATC2_EXT = 35954
  integer(4), parameter :: GL_COMPRESSED_LUMINANCE_ARB = 34026
  integer(4), parameter :: GL_COMPRESSED_LUMINANCE_LATC1_EXT = 35952
  integer(4), parameter :: GL_COMPRESSED_R11_EAC = 37488
  integer(4), parameter :: GL_COMPRESSED_RED = 33317
  integer(4), parameter :: GL_COMPRESSED_RED_GREEN_RGTC2_EXT = 36285
  integer(4), parameter :: GL_COMPRESSED_RED_RGTC1 = 36283
  integer(4), parameter :: GL_COMPRESSED_RED_RGTC1_EXT = 36283
  integer(4), parameter :: GL_COMPRESSED_RG = 33318
  integer(4), parameter :: GL_COMPRESSED_RG11_EAC = 37490
  integer(4), parameter :: GL_COMPRESSED_RGB = 34029
  integer(4), parameter :: GL_COMPRESSED_RGB8_ETC2 = 37492
  integer(4), parameter :: GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2 = 37494
  integer(4), parameter :: GL_COMPRESSED_RGBA = 34030
  integer(4), parameter :: GL_COMPRESSED_RGBA8_ETC2_EAC = 37496
  integer(4), parameter :: GL_COMPRESSED_RGBA_ARB = 34030
  integer(4), parameter :: GL_COMPRESSED_RGBA_ASTC_10X10_KHR = 37819
  integer(4), parameter :: GL_COMPRESSED_RGBA_ASTC_10X5_KHR = 37816
  integer(4), parameter :: GL_COMPRESSED_RGBA_ASTC_10X6_KHR = 37817
  integer(4), parameter :: GL_COMPRESSED_RGBA_ASTC_10X8_KHR = 37818
  integer(4), parameter :: GL_COMPRESSED_RGBA_ASTC_12X10_KHR = 37820
  integer(4), parameter :: GL_COMPRESSED_RGBA_ASTC_12X12_KHR = 37821
  integer(4), parameter :: GL_COMPRESSED_RGBA_ASTC_4X4_KHR = 37808
  integer(4), parameter :: GL_COMPRESSED_RGBA_ASTC_5X4_KHR = 37809
  integer(4), parameter :: GL_COMPRESSED_RGBA_ASTC_5X5_KHR = 37810
  integer(4), parameter :: GL_COMPRESSED_RGBA_ASTC_6X5_KHR = 37811
  integer(4), parameter :: GL_COMPRESSED_RGBA_ASTC_6X6_KHR = 37812
  integer(4), parameter :: GL_COMPRESSED_RGBA_ASTC_8X5_KHR = 37813
  integer(4), parameter :: GL_COMPRESSED_RGBA_ASTC_8X6_KHR = 37814
  integer(4), parameter :: GL_COMPRESSED_RGBA_ASTC_8X8_KHR = 37815
  integer(4), parameter :: GL_COMPRESSED_RGBA_BPTC_UNORM = 36492
  integer(4), parameter :: GL_COMPRESSED_RGBA_BPTC_UNORM_ARB = 36492
  integer(4), parameter :: GL_COMPRESSED_RGBA_FXT1_3DFX = 34481
  integer(4), parameter :: GL_COMPRESSED_RGBA_S3TC_DXT1_EXT = 33777
  integer(4), parameter :: GL_COMPRESSED_RGBA_S3TC_DXT3_EXT = 33778
  integer(4), parameter :: GL_COMPRESSED_RGBA_S3TC_DXT5_EXT = 33779
  integer(4), parameter :: GL_COMPRESSED_RGB_ARB = 34029
  integer(4), parameter :: GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT = 36494
  integer(4), parameter :: GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT_ARB = 36494
  integer(4), parameter :: GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT = 36495
  integer(4), parameter :: GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_ARB = 36495
  integer(4), parameter :: GL_COMPRESSED_RGB_FXT1_3DFX = 34480
  integer(4), parameter :: GL_COMPRESSED_RGB_S3TC_DXT1_EXT = 33776
  integer(4), parameter :: GL_COMPRESSED_RG_RGTC2 = 36285
  integer(4), parameter :: GL_COMPRESSED_SIGNED_LUMINANCE_ALPHA_LATC2_EXT = 35955
  integer(4), parameter :: GL_COMPRESSED_SIGNED_LUMINANCE_LATC1_EXT = 35953
  integer(4), parameter :: GL_COMPRESSED_SIGNED_R11_EAC = 37489
  integer(4), parameter :: GL_COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT = 36286
  integer(4), parameter :: GL_COMPRESSED_SIGNED_RED_RGTC1 = 36284
  integer(4), parameter :: GL_COMPRESSED_SIGNED_RED_RGTC1_EXT = 36284
  integer(4), parameter :: GL_COMPRESSED_SIGNED_RG11_EAC = 37491
  integer(4), parameter :: GL_COMPRESSED_SIGNED_RG_RGTC2 = 36286
  integer(4), parameter :: GL_COMPRESSED_SLUMINANCE = 35914
  integer(4), parameter :: GL_COMPRESSED_SLUMINANCE_ALPHA = 35915
  integer(4), parameter :: GL_COMPRESSED_SLUMINANCE_ALPHA_EXT = 35915
  integer(4), parameter :: GL_COMPRESSED_SLUMINANCE_EXT = 35914
  integer(4), parameter :: GL_COMPRESSED_SRGB = 35912
  integer(4), parameter :: GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10X10_KHR = 37851
  integer(4), parameter :: GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10X5_KHR = 37848
  integer(4), parameter :: GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10X6_KHR = 37849
  integer(4), parameter :: GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10X8_KHR = 37850
  integer(4), parameter :: GL_COMPRESSED_SRGB8_ALPHA8_ASTC_12X10_KHR = 37852
  integer(4), parameter :: GL_COMPRESSED_SRGB8_ALPHA8_ASTC_12X12_KHR = 37853
  integer(4), parameter :: GL_COMPRESSED_SRGB8_ALPHA8_ASTC_4X4_KHR = 37840
  integer(4), parameter :: GL_COMPRESSED_SRGB8_ALPHA8_ASTC_5X4_KHR = 37841
  integer(4), parameter :: GL_COMPRESSED_SRGB8_ALPHA8_ASTC_5X5_KHR = 37842
  integer(4), parameter :: GL_COMPRESSED_SRGB8_ALPHA8_ASTC_6X5_KHR = 37843
  integer(4), parameter :: GL_COMPRESSED_SRGB8_ALPHA8_ASTC_6X6_KHR = 37844
  integer(4), parameter :: GL_COMPRESSED_SRGB8_ALPHA8_ASTC_8X5_KHR = 37845
  integer(4), parameter :: GL_COMPRESSED_SRGB8_ALPHA8_ASTC_8X6_KHR = 37846
  integer(4), parameter :: GL_COMPRESSED_SRGB8_ALPHA8_ASTC_8X8_KHR = 37847
  integer(4), parameter :: GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC = 37497
  integer(4), parameter :: GL_COMPRESSED_SRGB8_ETC2 = 37493
  integer(4), parameter :: GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2 = 37495
  integer(4), parameter :: GL_COMPRESSED_SRGB_ALPHA = 35913
  integer(4), parameter :: GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM = 36493
  integer(4), parameter :: GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM_ARB = 36493
  integer(4), parameter :: GL_COMPRESSED_SRGB_ALPHA_EXT = 35913
  integer(4), parameter :: GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT = 35917
  integer(4), parameter :: GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT = 35918
  integer(4), parameter :: GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT = 35919
  integer(4), parameter :: GL_COMPRESSED_SRGB_EXT = 35912
  integer(4), parameter :: GL_COMPRESSED_SRGB_S3TC_DXT1_EXT = 35916
  integer(4), parameter :: GL_COMPRESSED_TEXTURE_FORMATS = 34467
  integer(4), parameter :: GL_COMPRESSED_TEXTURE_FORMATS_ARB = 34467
  integer(4), parameter :: GL_COMPUTE_PROGRAM_NV = 37115
  integer(4), parameter :: GL_COMPUTE_PROGRAM_PARAMETER_BUFFER_NV = 37116
  integer(4), parameter :: GL_COMPUTE_SHADER = 37305
  integer(4), parameter :: GL_COMPUTE_SHADER_BIT = 32
  integer(4), parameter :: GL_COMPUTE_SHADER_INVOCATIONS = 33525
  integer(4), parameter :: GL_COMPUTE_SHADER_INVOCATIONS_ARB = 33525
  integer(4), parameter :: GL_COMPUTE_SUBROUTINE = 37613
  integer(4), parameter :: GL_COMPUTE_SUBROUTINE_UNIFORM = 37619
  integer(4), parameter :: GL_COMPUTE_TEXTURE = 33440
  integer(4), parameter :: GL_COMPUTE_WORK_GROUP_SIZE = 33383
  integer(4), parameter :: GL_COMP_BIT_ATI = 2
  integer(4), parameter :: GL_CONDITION_SATISFIED = 37148
  integer(4), parameter :: GL_CONFORMANT_NV = 37748
  integer(4), parameter :: GL_CONIC_CURVE_TO_NV = 26
  integer(4), parameter :: GL_CONJOINT_NV = 37508
  integer(4), parameter :: GL_CONSERVATIVE_RASTERIZATION_INTEL = 33790
  integer(4), parameter :: GL_CONSERVATIVE_RASTERIZATION_NV = 37702
  integer(4), parameter :: GL_CONSERVATIVE_RASTER_DILATE_GRANULARITY_NV = 37755
  integer(4), parameter :: GL_CONSERVATIVE_RASTER_DILATE_NV = 37753
  integer(4), parameter :: GL_CONSERVATIVE_RASTER_DILATE_RANGE_NV = 37754
  integer(4), parameter :: GL_CONSERVATIVE_RASTER_MODE_NV = 38221
  integer(4), parameter :: GL_CONSERVATIVE_RASTER_MODE_POST_SNAP_NV = 38222
  integer(4), parameter :: GL_CONSERVATIVE_RASTER_MODE_PRE_SNAP_NV = 38224
  integer(4), parameter :: GL_CONSERVATIVE_RASTER_MODE_PRE_SNAP_TRIANGLES_NV = 38223
  integer(4), parameter :: GL_CONSERVE_MEMORY_HINT_PGI = 107005
  integer(4), parameter :: GL_CONSTANT = 34166
  integer(4), parameter :: GL_CONSTANT_ALPHA = 32771
  integer(4), parameter :: GL_CONSTANT_ALPHA_EXT = 32771
  integer(4), parameter :: GL_CONSTANT_ARB = 34166
  integer(4), parameter :: GL_CONSTANT_ATTENUATION = 4615
  integer(4), parameter :: GL_CONSTANT_BORDER = 33105
  integer(4), parameter :: GL_CONSTANT_BORDER_HP = 33105
  integer(4), parameter :: GL_CONSTANT_COLOR = 32769
  integer(4), parameter :: GL_CONSTANT_COLOR0_NV = 34090
  integer(4), parameter :: GL_CONSTANT_COLOR1_NV = 34091
  integer(4), parameter :: GL_CONSTANT_COLOR_EXT = 32769
  integer(4), parameter :: GL_CONSTANT_EXT = 34166
  integer(4), parameter :: GL_CONSTANT_NV = 34166
  integer(4), parameter :: GL_CONST_EYE_NV = 34533
  integer(4), parameter :: GL_CONTEXT_COMPATIBILITY_PROFILE_BIT = 2
  integer(4), parameter :: GL_CONTEXT_CORE_PROFILE_BIT = 1
  integer(4), parameter :: GL_CONTEXT_FLAGS = 33310
  integer(4), parameter :: GL_CONTEXT_FLAG_DEBUG_BIT = 2
  integer(4), parameter :: GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT = 1
  integer(4), parameter :: GL_CONTEXT_FLAG_NO_ERROR_BIT = 8
  integer(4), parameter :: GL_CONTEXT_FLAG_NO_ERROR_BIT_KHR = 8
  integer(4), parameter :: GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT = 4
  integer(4), parameter :: GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT_ARB = 4
  integer(4), parameter :: GL_CONTEXT_LOST = 1287
  integer(4), parameter :: GL_CONTEXT_PROFILE_MASK = 37158
  integer(4), parameter :: GL_CONTEXT_RELEASE_BEHAVIOR = 33531
  integer(4), parameter :: GL_CONTEXT_RELEASE_BEHAVIOR_FLUSH = 33532
  integer(4), parameter :: GL_CONTEXT_ROBUST_ACCESS = 37107
  integer(4), parameter :: GL_CONTINUOUS_AMD = 36871
  integer(4), parameter :: GL_CONTRAST_NV = 37537
  integer(4), parameter :: GL_CONVEX_HULL_NV = 37003
  integer(4), parameter :: GL_CONVOLUTION_1D = 32784
  integer(4), parameter :: GL_CONVOLUTION_1D_EXT = 32784
  integer(4), parameter :: GL_CONVOLUTION_2D = 32785
  integer(4), parameter :: GL_CONVOLUTION_2D_EXT = 32785
  integer(4), parameter :: GL_CONVOLUTION_BORDER_COLOR = 33108
  integer(4), parameter :: GL_CONVOLUTION_BORDER_COLOR_HP = 33108
  integer(4), parameter :: GL_CONVOLUTION_BORDER_MODE = 32787
  integer(4), parameter :: GL_CONVOLUTION_BORDER_MODE_EXT = 32787
  integer(4), parameter :: GL_CONVOLUTION_FILTER_BIAS = 32789
  integer(4), parameter :: GL_CONVOLUTION_FILTER_BIAS_EXT = 32789
  integer(4), parameter :: GL_CONVOLUTION_FILTER_SCALE = 32788
  integer(4), parameter :: GL_CONVOLUTION_FILTER_SCALE_EXT = 32788
  integer(4), parameter :: GL_CONVOLUTION_FORMAT = 32791
  integer(4), parameter :: GL_CONVOLUTION_FORMAT_EXT = 32791
  integer(4), parameter :: GL_CONVOLUTION_HEIGHT = 32793
  integer(4), parameter :: GL_CONVOLUTION_HEIGHT_EXT = 32793
  integer(4), parameter :: GL_CONVOLUTION_HINT_SGIX = 33558
  integer(4), parameter :: GL_CONVOLUTION_WIDTH = 32792
  integer(4), parameter :: GL_CONVOLUTION_WIDTH_EXT = 32792
  integer(4), parameter :: GL_CON_0_ATI = 35137
  integer(4), parameter :: GL_CON_10_ATI = 35147
  integer(4), parameter :: GL_CON_11_ATI = 35148
  integer(4), parameter :: GL_CON_12_ATI = 35149
  integer(4), parameter :: GL_CON_13_ATI = 35150
  integer(4), parameter :: GL_CON_14_ATI = 35151
  integer(4), parameter :: GL_CON_15_ATI = 35152
  integer(4), parameter :: GL_CON_16_ATI = 35153
  integer(4), parameter :: GL_CON_17_ATI = 35154
  integer(4), parameter :: GL_CON_18_ATI = 35155
  integer(4), parameter :: GL_CON_19_ATI = 35156
  integer(4), parameter :: GL_CON_1_ATI = 35138
  integer(4), parameter :: GL_CON_20_ATI = 35157
  integer(4), parameter :: GL_CON_21_ATI = 35158
  integer(4), parameter :: GL_CON_22_ATI = 35159
  integer(4), parameter :: GL_CON_23_ATI = 35160
  integer(4), parameter :: GL_CON_24_ATI = 35161
  integer(4), parameter :: GL_CON_25_ATI = 35162
  integer(4), parameter :: GL_CON_26_ATI = 35163
  integer(4), parameter :: GL_CON_27_ATI = 35164
  integer(4), parameter :: GL_CON_28_ATI = 35165
  integer(4), parameter :: GL_CON_29_ATI = 35166
  integer(4), parameter :: GL_CON_2_ATI = 35139
  integer(4), parameter :: GL_CON_30_ATI = 35167
  integer(4), parameter :: GL_CON_31_ATI = 35168
  integer(4), parameter :: GL_CON_3_ATI = 35140
  integer(4), parameter :: GL_CON_4_ATI = 35141
  integer(4), parameter :: GL_CON_5_ATI = 35142
  integer(4), parameter :: GL_CON_6_ATI = 35143
  integer(4), parameter :: GL_CON_7_ATI = 35144
  integer(4), parameter :: GL_CON_8_ATI = 35145
  integer(4), parameter :: GL_CON_9_ATI = 35146
  integer(4), parameter :: GL_COORD_REPLACE = 34914
  integer(4), parameter :: GL_COORD_REPLACE_ARB = 34914
  integer(4), parameter :: GL_COORD_REPLACE_NV = 34914
  integer(4), parameter :: GL_COPY = 5379
  integer(4), parameter :: GL_COPY_INVERTED = 5388
  integer(4), parameter :: GL_COPY_PIXEL_TOKEN = 1798
  integer(4), parameter :: GL_COPY_READ_BUFFER = 36662
  integer(4), parameter :: GL_COPY_READ_BUFFER_BINDING = 36662
  integer(4), parameter :: GL_COPY_WRITE_BUFFER = 36663
  integer(4), parameter :: GL_COPY_WRITE_BUFFER_BINDING = 36663
  integer(4), parameter :: GL_COUNTER_RANGE_AMD = 35777
  integer(4), parameter :: GL_COUNTER_TYPE_AMD = 35776
  integer(4), parameter :: GL_COUNT_DOWN_NV = 37001
  integer(4), parameter :: GL_COUNT_UP_NV = 37000
  integer(4), parameter :: GL_COVERAGE_MODULATION_NV = 37682
  integer(4), parameter :: GL_COVERAGE_MODULATION_TABLE_NV = 37681
  integer(4), parameter :: GL_COVERAGE_MODULATION_TABLE_SIZE_NV = 37683
  integer(4), parameter :: GL_CUBIC_CURVE_TO_NV = 12
  integer(4), parameter :: GL_CUBIC_EXT = 33588
  integer(4), parameter :: GL_CUBIC_HP = 33119
  integer(4), parameter :: GL_CULL_FACE = 2884
  integer(4), parameter :: GL_CULL_FACE_MODE = 2885
  integer(4), parameter :: GL_CULL_FRAGMENT_NV = 34535
  integer(4), parameter :: GL_CULL_MODES_NV = 34528
  integer(4), parameter :: GL_CULL_VERTEX_EXT = 33194
  integer(4), parameter :: GL_CULL_VERTEX_EYE_POSITION_EXT = 33195
  integer(4), parameter :: GL_CULL_VERTEX_IBM = 103050
  integer(4), parameter :: GL_CULL_VERTEX_OBJECT_POSITION_EXT = 33196
  integer(4), parameter :: GL_CURRENT_ATTRIB_NV = 34342
  integer(4), parameter :: GL_CURRENT_BINORMAL_EXT = 33852
  integer(4), parameter :: GL_CURRENT_BIT = 1
  integer(4), parameter :: GL_CURRENT_COLOR = 2816
  integer(4), parameter :: GL_CURRENT_FOG_COORD = 33875
  integer(4), parameter :: GL_CURRENT_FOG_COORDINATE = 33875
  integer(4), parameter :: GL_CURRENT_FOG_COORDINATE_EXT = 33875
  integer(4), parameter :: GL_CURRENT_INDEX = 2817
  integer(4), parameter :: GL_CURRENT_MATRIX_ARB = 34369
  integer(4), parameter :: GL_CURRENT_MATRIX_INDEX_ARB = 34885
  integer(4), parameter :: GL_CURRENT_MATRIX_NV = 34369
  integer(4), parameter :: GL_CURRENT_MATRIX_STACK_DEPTH_ARB = 34368
  integer(4), parameter :: GL_CURRENT_MATRIX_STACK_DEPTH_NV = 34368
  integer(4), parameter :: GL_CURRENT_NORMAL = 2818
  integer(4), parameter :: GL_CURRENT_OCCLUSION_QUERY_ID_NV = 34917
  integer(4), parameter :: GL_CURRENT_PALETTE_MATRIX_ARB = 34883
  integer(4), parameter :: GL_CURRENT_PROGRAM = 35725
  integer(4), parameter :: GL_CURRENT_QUERY = 34917
  integer(4), parameter :: GL_CURRENT_QUERY_ARB = 34917
  integer(4), parameter :: GL_CURRENT_RASTER_COLOR = 2820
  integer(4), parameter :: GL_CURRENT_RASTER_DISTANCE = 2825
  integer(4), parameter :: GL_CURRENT_RASTER_INDEX = 2821
  integer(4), parameter :: GL_CURRENT_RASTER_NORMAL_SGIX = 33798
  integer(4), parameter :: GL_CURRENT_RASTER_POSITION = 2823
  integer(4), parameter :: GL_CURRENT_RASTER_POSITION_VALID = 2824
  integer(4), parameter :: GL_CURRENT_RASTER_SECONDARY_COLOR = 33887
  integer(4), parameter :: GL_CURRENT_RASTER_TEXTURE_COORDS = 2822
  integer(4), parameter :: GL_CURRENT_SECONDARY_COLOR = 33881
  integer(4), parameter :: GL_CURRENT_SECONDARY_COLOR_EXT = 33881
  integer(4), parameter :: GL_CURRENT_TANGENT_EXT = 33851
  integer(4), parameter :: GL_CURRENT_TEXTURE_COORDS = 2819
  integer(4), parameter :: GL_CURRENT_TIME_NV = 36392
  integer(4), parameter :: GL_CURRENT_VERTEX_ATTRIB = 34342
  integer(4), parameter :: GL_CURRENT_VERTEX_ATTRIB_ARB = 34342
  integer(4), parameter :: GL_CURRENT_VERTEX_EXT = 34786
  integer(4), parameter :: GL_CURRENT_VERTEX_WEIGHT_EXT = 34059
  integer(4), parameter :: GL_CURRENT_WEIGHT_ARB = 34472
  integer(4), parameter :: GL_CW = 2304
  integer(4), parameter :: GL_D3D12_FENCE_VALUE_EXT = 38293
  integer(4), parameter :: GL_DARKEN_KHR = 37527
  integer(4), parameter :: GL_DARKEN_NV = 37527
  integer(4), parameter :: GL_DATA_BUFFER_AMD = 37201
  integer(4), parameter :: GL_DEBUG_CALLBACK_FUNCTION = 33348
  integer(4), parameter :: GL_DEBUG_CALLBACK_FUNCTION_ARB = 33348
  integer(4), parameter :: GL_DEBUG_CALLBACK_USER_PARAM = 33349
  integer(4), parameter :: GL_DEBUG_CALLBACK_USER_PARAM_ARB = 33349
  integer(4), parameter :: GL_DEBUG_CATEGORY_API_ERROR_AMD = 37193
  integer(4), parameter :: GL_DEBUG_CATEGORY_APPLICATION_AMD = 37199
  integer(4), parameter :: GL_DEBUG_CATEGORY_DEPRECATION_AMD = 37195
  integer(4), parameter :: GL_DEBUG_CATEGORY_OTHER_AMD = 37200
  integer(4), parameter :: GL_DEBUG_CATEGORY_PERFORMANCE_AMD = 37197
  integer(4), parameter :: GL_DEBUG_CATEGORY_SHADER_COMPILER_AMD = 37198
  integer(4), parameter :: GL_DEBUG_CATEGORY_UNDEFINED_BEHAVIOR_AMD = 37196
  integer(4), parameter :: GL_DEBUG_CATEGORY_WINDOW_SYSTEM_AMD = 37194
  integer(4), parameter :: GL_DEBUG_GROUP_STACK_DEPTH = 33389
  integer(4), parameter :: GL_DEBUG_LOGGED_MESSAGES = 37189
  integer(4), parameter :: GL_DEBUG_LOGGED_MESSAGES_AMD = 37189
  integer(4), parameter :: GL_DEBUG_LOGGED_MESSAGES_ARB = 37189
  integer(4), parameter :: GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH = 33347
  integer(4), parameter :: GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH_ARB = 33347
  integer(4), parameter :: GL_DEBUG_OUTPUT = 37600
  integer(4), parameter :: GL_DEBUG_OUTPUT_SYNCHRONOUS = 33346
  integer(4), parameter :: GL_DEBUG_OUTPUT_SYNCHRONOUS_ARB = 33346
  integer(4), parameter :: GL_DEBUG_SEVERITY_HIGH = 37190
  integer(4), parameter :: GL_DEBUG_SEVERITY_HIGH_AMD = 37190
  integer(4), parameter :: GL_DEBUG_SEVERITY_HIGH_ARB = 37190
  integer(4), parameter :: GL_DEBUG_SEVERITY_LOW = 37192
  integer(4), parameter :: GL_DEBUG_SEVERITY_LOW_AMD = 37192
  integer(4), parameter :: GL_DEBUG_SEVERITY_LOW_ARB = 37192
  integer(4), parameter :: GL_DEBUG_SEVERITY_MEDIUM = 37191
  integer(4), parameter :: GL_DEBUG_SEVERITY_MEDIUM_AMD = 37191
  integer(4), parameter :: GL_DEBUG_SEVERITY_MEDIUM_ARB = 37191
  integer(4), parameter :: GL_DEBUG_SEVERITY_NOTIFICATION = 33387
  integer(4), parameter :: GL_DEBUG_SOURCE_API = 33350
  integer(4), parameter :: GL_DEBUG_SOURCE_API_ARB = 33350
  integer(4), parameter :: GL_DEBUG_SOURCE_APPLICATION = 33354
  integer(4), parameter :: GL_DEBUG_SOURCE_APPLICATION_ARB = 33354
  integer(4), parameter :: GL_DEBUG_SOURCE_OTHER = 33355
  integer(4), parameter :: GL_DEBUG_SOURCE_OTHER_ARB = 33355
  integer(4), parameter :: GL_DEBUG_SOURCE_SHADER_COMPILER = 33352
  integer(4), parameter :: GL_DEBUG_SOURCE_SHADER_COMPILER_ARB = 33352
  integer(4), parameter :: GL_DEBUG_SOURCE_THIRD_PARTY = 33353
  integer(4), parameter :: GL_DEBUG_SOURCE_THIRD_PARTY_ARB = 33353
  integer(4), parameter :: GL_DEBUG_SOURCE_WINDOW_SYSTEM = 33351
  integer(4), parameter :: GL_DEBUG_SOURCE_WINDOW_SYSTEM_ARB = 33351
  integer(4), parameter :: GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR = 33357
  integer(4), parameter :: GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR_ARB = 33357
  integer(4), parameter :: GL_DEBUG_TYPE_ERROR = 33356
  integer(4), parameter :: GL_DEBUG_TYPE_ERROR_ARB = 33356
  integer(4), parameter :: GL_DEBUG_TYPE_MARKER = 33384
  integer(4), parameter :: GL_DEBUG_TYPE_OTHER = 33361
  integer(4), parameter :: GL_DEBUG_TYPE_OTHER_ARB = 33361
  integer(4), parameter :: GL_DEBUG_TYPE_PERFORMANCE = 33360
  integer(4), parameter :: GL_DEBUG_TYPE_PERFORMANCE_ARB = 33360
  integer(4), parameter :: GL_DEBUG_TYPE_POP_GROUP = 33386
  integer(4), parameter :: GL_DEBUG_TYPE_PORTABILITY = 33359
  integer(4), parameter :: GL_DEBUG_TYPE_PORTABILITY_ARB = 33359
  integer(4), parameter :: GL_DEBUG_TYPE_PUSH_GROUP = 33385
  integer(4), parameter :: GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR = 33358
  integer(4), parameter :: GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR_ARB = 33358
  integer(4), parameter :: GL_DECAL = 8449
  integer(4), parameter :: GL_DECODE_EXT = 35401
  integer(4), parameter :: GL_DECR = 7683
  integer(4), parameter :: GL_DECR_WRAP = 34056
  integer(4), parameter :: GL_DECR_WRAP_EXT = 34056
  integer(4), parameter :: GL_DEDICATED_MEMORY_OBJECT_EXT = 38273
  integer(4), parameter :: GL_DEFORMATIONS_MASK_SGIX = 33174
  integer(4), parameter :: GL_DELETE_STATUS = 35712
  integer(4), parameter :: GL_DEPENDENT_AR_TEXTURE_2D_NV = 34537
  integer(4), parameter :: GL_DEPENDENT_GB_TEXTURE_2D_NV = 34538
  integer(4), parameter :: GL_DEPENDENT_HILO_TEXTURE_2D_NV = 34904
  integer(4), parameter :: GL_DEPENDENT_RGB_TEXTURE_3D_NV = 34905
  integer(4), parameter :: GL_DEPENDENT_RGB_TEXTURE_CUBE_MAP_NV = 34906
  integer(4), parameter :: GL_DEPTH = 6145
  integer(4), parameter :: GL_DEPTH24_STENCIL8 = 35056
  integer(4), parameter :: GL_DEPTH24_STENCIL8_EXT = 35056
  integer(4), parameter :: GL_DEPTH32F_STENCIL8 = 36013
  integer(4), parameter :: GL_DEPTH32F_STENCIL8_NV = 36268
  integer(4), parameter :: GL_DEPTH_ATTACHMENT = 36096
  integer(4), parameter :: GL_DEPTH_ATTACHMENT_EXT = 36096
  integer(4), parameter :: GL_DEPTH_BIAS = 3359
  integer(4), parameter :: GL_DEPTH_BITS = 3414
  integer(4), parameter :: GL_DEPTH_BOUNDS_EXT = 34961
  integer(4), parameter :: GL_DEPTH_BOUNDS_TEST_EXT = 34960
  integer(4), parameter :: GL_DEPTH_BUFFER_BIT = 256
  integer(4), parameter :: GL_DEPTH_BUFFER_FLOAT_MODE_NV = 36271
  integer(4), parameter :: GL_DEPTH_CLAMP = 34383
  integer(4), parameter :: GL_DEPTH_CLAMP_FAR_AMD = 36895
  integer(4), parameter :: GL_DEPTH_CLAMP_NEAR_AMD = 36894
  integer(4), parameter :: GL_DEPTH_CLAMP_NV = 34383
  integer(4), parameter :: GL_DEPTH_CLEAR_VALUE = 2931
  integer(4), parameter :: GL_DEPTH_COMPONENT = 6402
  integer(4), parameter :: GL_DEPTH_COMPONENT16 = 33189
  integer(4), parameter :: GL_DEPTH_COMPONENT16_ARB = 33189
  integer(4), parameter :: GL_DEPTH_COMPONENT16_SGIX = 33189
  integer(4), parameter :: GL_DEPTH_COMPONENT24 = 33190
  integer(4), parameter :: GL_DEPTH_COMPONENT24_ARB = 33190
  integer(4), parameter :: GL_DEPTH_COMPONENT24_SGIX = 33190
  integer(4), parameter :: GL_DEPTH_COMPONENT32 = 33191
  integer(4), parameter :: GL_DEPTH_COMPONENT32F = 36012
  integer(4), parameter :: GL_DEPTH_COMPONENT32F_NV = 36267
  integer(4), parameter :: GL_DEPTH_COMPONENT32_ARB = 33191
  integer(4), parameter :: GL_DEPTH_COMPONENT32_SGIX = 33191
  integer(4), parameter :: GL_DEPTH_COMPONENTS = 33412
  integer(4), parameter :: GL_DEPTH_FUNC = 2932
  integer(4), parameter :: GL_DEPTH_RANGE = 2928
  integer(4), parameter :: GL_DEPTH_RENDERABLE = 33415
  integer(4), parameter :: GL_DEPTH_SAMPLES_NV = 37677
  integer(4), parameter :: GL_DEPTH_SCALE = 3358
  integer(4), parameter :: GL_DEPTH_STENCIL = 34041
  integer(4), parameter :: GL_DEPTH_STENCIL_ATTACHMENT = 33306
  integer(4), parameter :: GL_DEPTH_STENCIL_EXT = 34041
  integer(4), parameter :: GL_DEPTH_STENCIL_MESA = 34640
  integer(4), parameter :: GL_DEPTH_STENCIL_NV = 34041
  integer(4), parameter :: GL_DEPTH_STENCIL_TEXTURE_MODE = 37098
  integer(4), parameter :: GL_DEPTH_STENCIL_TO_BGRA_NV = 34927
  integer(4), parameter :: GL_DEPTH_STENCIL_TO_RGBA_NV = 34926
  integer(4), parameter :: GL_DEPTH_TEST = 2929
  integer(4), parameter :: GL_DEPTH_TEXTURE_MODE = 34891
  integer(4), parameter :: GL_DEPTH_TEXTURE_MODE_ARB = 34891
  integer(4), parameter :: GL_DEPTH_WRITEMASK = 2930
  integer(4), parameter :: GL_DETACHED_BUFFERS_NV = 38315
  integer(4), parameter :: GL_DETACHED_MEMORY_INCARNATION_NV = 38313
  integer(4), parameter :: GL_DETACHED_TEXTURES_NV = 38314
  integer(4), parameter :: GL_DETAIL_TEXTURE_2D_BINDING_SGIS = 32918
  integer(4), parameter :: GL_DETAIL_TEXTURE_2D_SGIS = 32917
  integer(4), parameter :: GL_DETAIL_TEXTURE_FUNC_POINTS_SGIS = 32924
  integer(4), parameter :: GL_DETAIL_TEXTURE_LEVEL_SGIS = 32922
  integer(4), parameter :: GL_DETAIL_TEXTURE_MODE_SGIS = 32923
  integer(4), parameter :: GL_DEVICE_LUID_EXT = 38297
  integer(4), parameter :: GL_DEVICE_NODE_MASK_EXT = 38298
  integer(4), parameter :: GL_DEVICE_UUID_EXT = 38295
  integer(4), parameter :: GL_DIFFERENCE_KHR = 37534
  integer(4), parameter :: GL_DIFFERENCE_NV = 37534
  integer(4), parameter :: GL_DIFFUSE = 4609
  integer(4), parameter :: GL_DISCARD_ATI = 34659
  integer(4), parameter :: GL_DISCARD_NV = 34096
  integer(4), parameter :: GL_DISCRETE_AMD = 36870
  integer(4), parameter :: GL_DISJOINT_NV = 37507
  integer(4), parameter :: GL_DISPATCH_INDIRECT_BUFFER = 37102
  integer(4), parameter :: GL_DISPATCH_INDIRECT_BUFFER_BINDING = 37103
  integer(4), parameter :: GL_DISPLAY_LIST = 33511
  integer(4), parameter :: GL_DISTANCE_ATTENUATION_EXT = 33065
  integer(4), parameter :: GL_DISTANCE_ATTENUATION_SGIS = 33065
  integer(4), parameter :: GL_DITHER = 3024
  integer(4), parameter :: GL_DOMAIN = 2562
  integer(4), parameter :: GL_DONT_CARE = 4352
  integer(4), parameter :: GL_DOT2_ADD_ATI = 35180
  integer(4), parameter :: GL_DOT3_ATI = 35174
  integer(4), parameter :: GL_DOT3_RGB = 34478
  integer(4), parameter :: GL_DOT3_RGBA = 34479
  integer(4), parameter :: GL_DOT3_RGBA_ARB = 34479
  integer(4), parameter :: GL_DOT3_RGBA_EXT = 34625
  integer(4), parameter :: GL_DOT3_RGB_ARB = 34478
  integer(4), parameter :: GL_DOT3_RGB_EXT = 34624
  integer(4), parameter :: GL_DOT4_ATI = 35175
  integer(4), parameter :: GL_DOT_PRODUCT_AFFINE_DEPTH_REPLACE_NV = 34909
  integer(4), parameter :: GL_DOT_PRODUCT_CONST_EYE_REFLECT_CUBE_MAP_NV = 34547
  integer(4), parameter :: GL_DOT_PRODUCT_DEPTH_REPLACE_NV = 34541
  integer(4), parameter :: GL_DOT_PRODUCT_DIFFUSE_CUBE_MAP_NV = 34545
  integer(4), parameter :: GL_DOT_PRODUCT_NV = 34540
  integer(4), parameter :: GL_DOT_PRODUCT_PASS_THROUGH_NV = 34907
  integer(4), parameter :: GL_DOT_PRODUCT_REFLECT_CUBE_MAP_NV = 34546
  integer(4), parameter :: GL_DOT_PRODUCT_TEXTURE_1D_NV = 34908
  integer(4), parameter :: GL_DOT_PRODUCT_TEXTURE_2D_NV = 34542
  integer(4), parameter :: GL_DOT_PRODUCT_TEXTURE_3D_NV = 34543
  integer(4), parameter :: GL_DOT_PRODUCT_TEXTURE_CUBE_MAP_NV = 34544
  integer(4), parameter :: GL_DOT_PRODUCT_TEXTURE_RECTANGLE_NV = 34382
  integer(4), parameter :: GL_DOUBLE = 5130
  integer(4), parameter :: GL_DOUBLEBUFFER = 3122
  integer(4), parameter :: GL_DOUBLE_MAT2 = 36678
  integer(4), parameter :: GL_DOUBLE_MAT2X3 = 36681
  integer(4), parameter :: GL_DOUBLE_MAT2X3_EXT = 36681
  integer(4), parameter :: GL_DOUBLE_MAT2X4 = 36682
  integer(4), parameter :: GL_DOUBLE_MAT2X4_EXT = 36682
  integer(4), parameter :: GL_DOUBLE_MAT2_EXT = 36678
  integer(4), parameter :: GL_DOUBLE_MAT3 = 36679
  integer(4), parameter :: GL_DOUBLE_MAT3X2 = 36683
  integer(4), parameter :: GL_DOUBLE_MAT3X2_EXT = 36683
  integer(4), parameter :: GL_DOUBLE_MAT3X4 = 36684
  integer(4), parameter :: GL_DOUBLE_MAT3X4_EXT = 36684
  integer(4), parameter :: GL_DOUBLE_MAT3_EXT = 36679
  integer(4), parameter :: GL_DOUBLE_MAT4 = 36680
  integer(4), parameter :: GL_DOUBLE_MAT4X2 = 36685
  integer(4), parameter :: GL_DOUBLE_MAT4X2_EXT = 36685
  integer(4), parameter :: GL_DOUBLE_MAT4X3 = 36686
  integer(4), parameter :: GL_DOUBLE_MAT4X3_EXT = 36686
  integer(4), parameter :: GL_DOUBLE_MAT4_EXT = 36680
  integer(4), parameter :: GL_DOUBLE_VEC2 = 36860
  integer(4), parameter :: GL_DOUBLE_VEC2_EXT = 36860
  integer(4), parameter :: GL_DOUBLE_VEC3 = 36861
  integer(4), parameter :: GL_DOUBLE_VEC3_EXT = 36861
  integer(4), parameter :: GL_DOUBLE_VEC4 = 36862
  integer(4), parameter :: GL_DOUBLE_VEC4_EXT = 36862
  integer(4), parameter :: GL_DRAW_ARRAYS_COMMAND_NV = 3
  integer(4), parameter :: GL_DRAW_ARRAYS_INSTANCED_COMMAND_NV = 7
  integer(4), parameter :: GL_DRAW_ARRAYS_STRIP_COMMAND_NV = 5
  integer(4), parameter :: GL_DRAW_BUFFER = 3073
  integer(4), parameter :: GL_DRAW_BUFFER0 = 34853
  integer(4), parameter :: GL_DRAW_BUFFER0_ARB = 34853
  integer(4), parameter :: GL_DRAW_BUFFER0_ATI = 34853
  integer(4), parameter :: GL_DRAW_BUFFER1 = 34854
  integer(4), parameter :: GL_DRAW_BUFFER10 = 34863
  integer(4), parameter :: GL_DRAW_BUFFER10_ARB = 34863
  integer(4), parameter :: GL_DRAW_BUFFER10_ATI = 34863
  integer(4), parameter :: GL_DRAW_BUFFER11 = 34864
  integer(4), parameter :: GL_DRAW_BUFFER11_ARB = 34864
  integer(4), parameter :: GL_DRAW_BUFFER11_ATI = 34864
  integer(4), parameter :: GL_DRAW_BUFFER12 = 34865
  integer(4), parameter :: GL_DRAW_BUFFER12_ARB = 34865
  integer(4), parameter :: GL_DRAW_BUFFER12_ATI = 34865
  integer(4), parameter :: GL_DRAW_BUFFER13 = 34866
  integer(4), parameter :: GL_DRAW_BUFFER13_ARB = 34866
  integer(4), parameter :: GL_DRAW_BUFFER13_ATI = 34866
  integer(4), parameter :: GL_DRAW_BUFFER14 = 34867
  integer(4), parameter :: GL_DRAW_BUFFER14_ARB = 34867
  integer(4), parameter :: GL_DRAW_BUFFER14_ATI = 34867
  integer(4), parameter :: GL_DRAW_BUFFER15 = 34868
  integer(4), parameter :: GL_DRAW_BUFFER15_ARB = 34868
  integer(4), parameter :: GL_DRAW_BUFFER15_ATI = 34868
  integer(4), parameter :: GL_DRAW_BUFFER1_ARB = 34854
  integer(4), parameter :: GL_DRAW_BUFFER1_ATI = 34854
  integer(4), parameter :: GL_DRAW_BUFFER2 = 34855
  integer(4), parameter :: GL_DRAW_BUFFER2_ARB = 34855
  integer(4), parameter :: GL_DRAW_BUFFER2_ATI = 34855
  integer(4), parameter :: GL_DRAW_BUFFER3 = 34856
  integer(4), parameter :: GL_DRAW_BUFFER3_ARB = 34856
  integer(4), parameter :: GL_DRAW_BUFFER3_ATI = 34856
  integer(4), parameter :: GL_DRAW_BUFFER4 = 34857
  integer(4), parameter :: GL_DRAW_BUFFER4_ARB = 34857
  integer(4), parameter :: GL_DRAW_BUFFER4_ATI = 34857
  integer(4), parameter :: GL_DRAW_BUFFER5 = 34858
  integer(4), parameter :: GL_DRAW_BUFFER5_ARB = 34858
  integer(4), parameter :: GL_DRAW_BUFFER5_ATI = 34858
  integer(4), parameter :: GL_DRAW_BUFFER6 = 34859
  integer(4), parameter :: GL_DRAW_BUFFER6_ARB = 34859
  integer(4), parameter :: GL_DRAW_BUFFER6_ATI = 34859
  integer(4), parameter :: GL_DRAW_BUFFER7 = 34860
  integer(4), parameter :: GL_DRAW_BUFFER7_ARB = 34860
  integer(4), parameter :: GL_DRAW_BUFFER7_ATI = 34860
  integer(4), parameter :: GL_DRAW_BUFFER8 = 34861
  integer(4), parameter :: GL_DRAW_BUFFER8_ARB = 34861
  integer(4), parameter :: GL_DRAW_BUFFER8_ATI = 34861
  integer(4), parameter :: GL_DRAW_BUFFER9 = 34862
  integer(4), parameter :: GL_DRAW_BUFFER9_ARB = 34862
  integer(4), parameter :: GL_DRAW_BUFFER9_ATI = 34862
  integer(4), parameter :: GL_DRAW_ELEMENTS_COMMAND_NV = 2
  integer(4), parameter :: GL_DRAW_ELEMENTS_INSTANCED_COMMAND_NV = 6
  integer(4), parameter :: GL_DRAW_ELEMENTS_STRIP_COMMAND_NV = 4
  integer(4), parameter :: GL_DRAW_FRAMEBUFFER = 36009
  integer(4), parameter :: GL_DRAW_FRAMEBUFFER_BINDING = 36006
  integer(4), parameter :: GL_DRAW_FRAMEBUFFER_BINDING_EXT = 36006
  integer(4), parameter :: GL_DRAW_FRAMEBUFFER_EXT = 36009
  integer(4), parameter :: GL_DRAW_INDIRECT_ADDRESS_NV = 36673
  integer(4), parameter :: GL_DRAW_INDIRECT_BUFFER = 36671
  integer(4), parameter :: GL_DRAW_INDIRECT_BUFFER_BINDING = 36675
  integer(4), parameter :: GL_DRAW_INDIRECT_LENGTH_NV = 36674
  integer(4), parameter :: GL_DRAW_INDIRECT_UNIFIED_NV = 36672
  integer(4), parameter :: GL_DRAW_PIXELS_APPLE = 35338
  integer(4), parameter :: GL_DRAW_PIXEL_TOKEN = 1797
  integer(4), parameter :: GL_DRIVER_UUID_EXT = 38296
  integer(4), parameter :: GL_DSDT8_MAG8_INTENSITY8_NV = 34571
  integer(4), parameter :: GL_DSDT8_MAG8_NV = 34570
  integer(4), parameter :: GL_DSDT8_NV = 34569
  integer(4), parameter :: GL_DSDT_MAG_INTENSITY_NV = 34524
  integer(4), parameter :: GL_DSDT_MAG_NV = 34550
  integer(4), parameter :: GL_DSDT_MAG_VIB_NV = 34551
  integer(4), parameter :: GL_DSDT_NV = 34549
  integer(4), parameter :: GL_DST_ALPHA = 772
  integer(4), parameter :: GL_DST_ATOP_NV = 37519
  integer(4), parameter :: GL_DST_COLOR = 774
  integer(4), parameter :: GL_DST_IN_NV = 37515
  integer(4), parameter :: GL_DST_NV = 37511
  integer(4), parameter :: GL_DST_OUT_NV = 37517
  integer(4), parameter :: GL_DST_OVER_NV = 37513
  integer(4), parameter :: GL_DS_BIAS_NV = 34582
  integer(4), parameter :: GL_DS_SCALE_NV = 34576
  integer(4), parameter :: GL_DT_BIAS_NV = 34583
  integer(4), parameter :: GL_DT_SCALE_NV = 34577
  integer(4), parameter :: GL_DU8DV8_ATI = 34682
  integer(4), parameter :: GL_DUAL_ALPHA12_SGIS = 33042
  integer(4), parameter :: GL_DUAL_ALPHA16_SGIS = 33043
  integer(4), parameter :: GL_DUAL_ALPHA4_SGIS = 33040
  integer(4), parameter :: GL_DUAL_ALPHA8_SGIS = 33041
  integer(4), parameter :: GL_DUAL_INTENSITY12_SGIS = 33050
  integer(4), parameter :: GL_DUAL_INTENSITY16_SGIS = 33051
  integer(4), parameter :: GL_DUAL_INTENSITY4_SGIS = 33048
  integer(4), parameter :: GL_DUAL_INTENSITY8_SGIS = 33049
  integer(4), parameter :: GL_DUAL_LUMINANCE12_SGIS = 33046
  integer(4), parameter :: GL_DUAL_LUMINANCE16_SGIS = 33047
  integer(4), parameter :: GL_DUAL_LUMINANCE4_SGIS = 33044
  integer(4), parameter :: GL_DUAL_LUMINANCE8_SGIS = 33045
  integer(4), parameter :: GL_DUAL_LUMINANCE_ALPHA4_SGIS = 33052
  integer(4), parameter :: GL_DUAL_LUMINANCE_ALPHA8_SGIS = 33053
  integer(4), parameter :: GL_DUAL_TEXTURE_SELECT_SGIS = 33060
  integer(4), parameter :: GL_DUDV_ATI = 34681
  integer(4), parameter :: GL_DUP_FIRST_CUBIC_CURVE_TO_NV = 242
  integer(4), parameter :: GL_DUP_LAST_CUBIC_CURVE_TO_NV = 244
  integer(4), parameter :: GL_DYNAMIC_ATI = 34657
  integer(4), parameter :: GL_DYNAMIC_COPY = 35050
  integer(4), parameter :: GL_DYNAMIC_COPY_ARB = 35050
  integer(4), parameter :: GL_DYNAMIC_DRAW = 35048
  integer(4), parameter :: GL_DYNAMIC_DRAW_ARB = 35048
  integer(4), parameter :: GL_DYNAMIC_READ = 35049
  integer(4), parameter :: GL_DYNAMIC_READ_ARB = 35049
  integer(4), parameter :: GL_DYNAMIC_STORAGE_BIT = 256
  integer(4), parameter :: GL_EDGEFLAG_BIT_PGI = 262144
  integer(4), parameter :: GL_EDGE_FLAG = 2883
  integer(4), parameter :: GL_EDGE_FLAG_ARRAY = 32889
  integer(4), parameter :: GL_EDGE_FLAG_ARRAY_ADDRESS_NV = 36646
  integer(4), parameter :: GL_EDGE_FLAG_ARRAY_BUFFER_BINDING = 34971
  integer(4), parameter :: GL_EDGE_FLAG_ARRAY_BUFFER_BINDING_ARB = 34971
  integer(4), parameter :: GL_EDGE_FLAG_ARRAY_COUNT_EXT = 32909
  integer(4), parameter :: GL_EDGE_FLAG_ARRAY_EXT = 32889
  integer(4), parameter :: GL_EDGE_FLAG_ARRAY_LENGTH_NV = 36656
  integer(4), parameter :: GL_EDGE_FLAG_ARRAY_LIST_IBM = 103075
  integer(4), parameter :: GL_EDGE_FLAG_ARRAY_LIST_STRIDE_IBM = 103085
  integer(4), parameter :: GL_EDGE_FLAG_ARRAY_POINTER = 32915
  integer(4), parameter :: GL_EDGE_FLAG_ARRAY_POINTER_EXT = 32915
  integer(4), parameter :: GL_EDGE_FLAG_ARRAY_STRIDE = 32908
  integer(4), parameter :: GL_EDGE_FLAG_ARRAY_STRIDE_EXT = 32908
  integer(4), parameter :: GL_EFFECTIVE_RASTER_SAMPLES_EXT = 37676
  integer(4), parameter :: GL_EIGHTH_BIT_ATI = 32
  integer(4), parameter :: GL_ELEMENT_ADDRESS_COMMAND_NV = 8
  integer(4), parameter :: GL_ELEMENT_ARRAY_ADDRESS_NV = 36649
  integer(4), parameter :: GL_ELEMENT_ARRAY_APPLE = 35340
  integer(4), parameter :: GL_ELEMENT_ARRAY_ATI = 34664
  integer(4), parameter :: GL_ELEMENT_ARRAY_BARRIER_BIT = 2
  integer(4), parameter :: GL_ELEMENT_ARRAY_BARRIER_BIT_EXT = 2
  integer(4), parameter :: GL_ELEMENT_ARRAY_BUFFER = 34963
  integer(4), parameter :: GL_ELEMENT_ARRAY_BUFFER_ARB = 34963
  integer(4), parameter :: GL_ELEMENT_ARRAY_BUFFER_BINDING = 34965
  integer(4), parameter :: GL_ELEMENT_ARRAY_BUFFER_BINDING_ARB = 34965
  integer(4), parameter :: GL_ELEMENT_ARRAY_LENGTH_NV = 36659
  integer(4), parameter :: GL_ELEMENT_ARRAY_POINTER_APPLE = 35342
  integer(4), parameter :: GL_ELEMENT_ARRAY_POINTER_ATI = 34666
  integer(4), parameter :: GL_ELEMENT_ARRAY_TYPE_APPLE = 35341
  integer(4), parameter :: GL_ELEMENT_ARRAY_TYPE_ATI = 34665
  integer(4), parameter :: GL_ELEMENT_ARRAY_UNIFIED_NV = 36639
  integer(4), parameter :: GL_EMBOSS_CONSTANT_NV = 34142
  integer(4), parameter :: GL_EMBOSS_LIGHT_NV = 34141
  integer(4), parameter :: GL_EMBOSS_MAP_NV = 34143
  integer(4), parameter :: GL_EMISSION = 5632
  integer(4), parameter :: GL_ENABLE_BIT = 8192
  integer(4), parameter :: GL_EQUAL = 514
  integer(4), parameter :: GL_EQUIV = 5385
  integer(4), parameter :: GL_EVAL_2D_NV = 34496
  integer(4), parameter :: GL_EVAL_BIT = 65536
  integer(4), parameter :: GL_EVAL_FRACTIONAL_TESSELLATION_NV = 34501
  integer(4), parameter :: GL_EVAL_TRIANGULAR_2D_NV = 34497
  integer(4), parameter :: GL_EVAL_VERTEX_ATTRIB0_NV = 34502
  integer(4), parameter :: GL_EVAL_VERTEX_ATTRIB10_NV = 34512
  integer(4), parameter :: GL_EVAL_VERTEX_ATTRIB11_NV = 34513
  integer(4), parameter :: GL_EVAL_VERTEX_ATTRIB12_NV = 34514
  integer(4), parameter :: GL_EVAL_VERTEX_ATTRIB13_NV = 34515
  integer(4), parameter :: GL_EVAL_VERTEX_ATTRIB14_NV = 34516
  integer(4), parameter :: GL_EVAL_VERTEX_ATTRIB15_NV = 34517
  integer(4), parameter :: GL_EVAL_VERTEX_ATTRIB1_NV = 34503
  integer(4), parameter :: GL_EVAL_VERTEX_ATTRIB2_NV = 34504
  integer(4), parameter :: GL_EVAL_VERTEX_ATTRIB3_NV = 34505
  integer(4), parameter :: GL_EVAL_VERTEX_ATTRIB4_NV = 34506
  integer(4), parameter :: GL_EVAL_VERTEX_ATTRIB5_NV = 34507
  integer(4), parameter :: GL_EVAL_VERTEX_ATTRIB6_NV = 34508
  integer(4), parameter :: GL_EVAL_VERTEX_ATTRIB7_NV = 34509
  integer(4), parameter :: GL_EVAL_VERTEX_ATTRIB8_NV = 34510
  integer(4), parameter :: GL_EVAL_VERTEX_ATTRIB9_NV = 34511
  integer(4), parameter :: GL_EXCLUSION_KHR = 37536
  integer(4), parameter :: GL_EXCLUSION_NV = 37536
  integer(4), parameter :: GL_EXCLUSIVE_EXT = 36625
  integer(4), parameter :: GL_EXP = 2048
  integer(4), parameter :: GL_EXP2 = 2049
  integer(4), parameter :: GL_EXPAND_NEGATE_NV = 34105
  integer(4), parameter :: GL_EXPAND_NORMAL_NV = 34104
  integer(4), parameter :: GL_EXTENSIONS = 7939
  integer(4), parameter :: GL_EXTERNAL_VIRTUAL_MEMORY_BUFFER_AMD = 37216
  integer(4), parameter :: GL_EYE_DISTANCE_TO_LINE_SGIS = 33266
  integer(4), parameter :: GL_EYE_DISTANCE_TO_POINT_SGIS = 33264
  integer(4), parameter :: GL_EYE_LINEAR = 9216
  integer(4), parameter :: GL_EYE_LINEAR_NV = 9216
  integer(4), parameter :: GL_EYE_LINE_SGIS = 33270
  integer(4), parameter :: GL_EYE_PLANE = 9474
  integer(4), parameter :: GL_EYE_PLANE_ABSOLUTE_NV = 34140
  integer(4), parameter :: GL_EYE_POINT_SGIS = 33268
  integer(4), parameter :: GL_EYE_RADIAL_NV = 34139
  integer(4), parameter :: GL_E_TIMES_F_NV = 34097
  integer(4), parameter :: GL_FACTOR_MAX_AMD = 36893
  integer(4), parameter :: GL_FACTOR_MIN_AMD = 36892
  integer(4), parameter :: GL_FAILURE_NV = 36912
  integer(4), parameter :: GL_FALSE = 0
  integer(4), parameter :: GL_FASTEST = 4353
  integer(4), parameter :: GL_FEEDBACK = 7169
  integer(4), parameter :: GL_FEEDBACK_BUFFER_POINTER = 3568
  integer(4), parameter :: GL_FEEDBACK_BUFFER_SIZE = 3569
  integer(4), parameter :: GL_FEEDBACK_BUFFER_TYPE = 3570
  integer(4), parameter :: GL_FENCE_APPLE = 35339
  integer(4), parameter :: GL_FENCE_CONDITION_NV = 34036
  integer(4), parameter :: GL_FENCE_STATUS_NV = 34035
  integer(4), parameter :: GL_FIELDS_NV = 36391
  integer(4), parameter :: GL_FIELD_LOWER_NV = 36899
  integer(4), parameter :: GL_FIELD_UPPER_NV = 36898
  integer(4), parameter :: GL_FILE_NAME_NV = 36980
  integer(4), parameter :: GL_FILL = 6914
  integer(4), parameter :: GL_FILL_RECTANGLE_NV = 37692
  integer(4), parameter :: GL_FILTER = 33434
  integer(4), parameter :: GL_FILTER4_SGIS = 33094
  integer(4), parameter :: GL_FIRST_TO_REST_NV = 37039
  integer(4), parameter :: GL_FIRST_VERTEX_CONVENTION = 36429
  integer(4), parameter :: GL_FIRST_VERTEX_CONVENTION_EXT = 36429
  integer(4), parameter :: GL_FIXED = 5132
  integer(4), parameter :: GL_FIXED_OES = 5132
  integer(4), parameter :: GL_FIXED_ONLY = 35101
  integer(4), parameter :: GL_FIXED_ONLY_ARB = 35101
  integer(4), parameter :: GL_FLAT = 7424
  integer(4), parameter :: GL_FLOAT = 5126
  integer(4), parameter :: GL_FLOAT16_MAT2X3_AMD = 37320
  integer(4), parameter :: GL_FLOAT16_MAT2X4_AMD = 37321
  integer(4), parameter :: GL_FLOAT16_MAT2_AMD = 37317
  integer(4), parameter :: GL_FLOAT16_MAT3X2_AMD = 37322
  integer(4), parameter :: GL_FLOAT16_MAT3X4_AMD = 37323
  integer(4), parameter :: GL_FLOAT16_MAT3_AMD = 37318
  integer(4), parameter :: GL_FLOAT16_MAT4X2_AMD = 37324
  integer(4), parameter :: GL_FLOAT16_MAT4X3_AMD = 37325
  integer(4), parameter :: GL_FLOAT16_MAT4_AMD = 37319
  integer(4), parameter :: GL_FLOAT16_NV = 36856
  integer(4), parameter :: GL_FLOAT16_VEC2_NV = 36857
  integer(4), parameter :: GL_FLOAT16_VEC3_NV = 36858
  integer(4), parameter :: GL_FLOAT16_VEC4_NV = 36859
  integer(4), parameter :: GL_FLOAT_32_UNSIGNED_INT_24_8_REV = 36269
  integer(4), parameter :: GL_FLOAT_32_UNSIGNED_INT_24_8_REV_NV = 36269
  integer(4), parameter :: GL_FLOAT_CLEAR_COLOR_VALUE_NV = 34957
  integer(4), parameter :: GL_FLOAT_MAT2 = 35674
  integer(4), parameter :: GL_FLOAT_MAT2X3 = 35685
  integer(4), parameter :: GL_FLOAT_MAT2X4 = 35686
  integer(4), parameter :: GL_FLOAT_MAT2_ARB = 35674
  integer(4), parameter :: GL_FLOAT_MAT3 = 35675
  integer(4), parameter :: GL_FLOAT_MAT3X2 = 35687
  integer(4), parameter :: GL_FLOAT_MAT3X4 = 35688
  integer(4), parameter :: GL_FLOAT_MAT3_ARB = 35675
  integer(4), parameter :: GL_FLOAT_MAT4 = 35676
  integer(4), parameter :: GL_FLOAT_MAT4X2 = 35689
  integer(4), parameter :: GL_FLOAT_MAT4X3 = 35690
  integer(4), parameter :: GL_FLOAT_MAT4_ARB = 35676
  integer(4), parameter :: GL_FLOAT_R16_NV = 34948
  integer(4), parameter :: GL_FLOAT_R32_NV = 34949
  integer(4), parameter :: GL_FLOAT_RG16_NV = 34950
  integer(4), parameter :: GL_FLOAT_RG32_NV = 34951
  integer(4), parameter :: GL_FLOAT_RGB16_NV = 34952
  integer(4), parameter :: GL_FLOAT_RGB32_NV = 34953
  integer(4), parameter :: GL_FLOAT_RGBA16_NV = 34954
  integer(4), parameter :: GL_FLOAT_RGBA32_NV = 34955
  integer(4), parameter :: GL_FLOAT_RGBA_MODE_NV = 34958
  integer(4), parameter :: GL_FLOAT_RGBA_NV = 34947
  integer(4), parameter :: GL_FLOAT_RGB_NV = 34946
  integer(4), parameter :: GL_FLOAT_RG_NV = 34945
  integer(4), parameter :: GL_FLOAT_R_NV = 34944
  integer(4), parameter :: GL_FLOAT_VEC2 = 35664
  integer(4), parameter :: GL_FLOAT_VEC2_ARB = 35664
  integer(4), parameter :: GL_FLOAT_VEC3 = 35665
  integer(4), parameter :: GL_FLOAT_VEC3_ARB = 35665
  integer(4), parameter :: GL_FLOAT_VEC4 = 35666
  integer(4), parameter :: GL_FLOAT_VEC4_ARB = 35666
  integer(4), parameter :: GL_FOG = 2912
  integer(4), parameter :: GL_FOG_BIT = 128
  integer(4), parameter :: GL_FOG_COLOR = 2918
  integer(4), parameter :: GL_FOG_COORD = 33873
  integer(4), parameter :: GL_FOG_COORDINATE = 33873
  integer(4), parameter :: GL_FOG_COORDINATE_ARRAY = 33879
  integer(4), parameter :: GL_FOG_COORDINATE_ARRAY_BUFFER_BINDING = 34973
  integer(4), parameter :: GL_FOG_COORDINATE_ARRAY_BUFFER_BINDING_ARB = 34973
  integer(4), parameter :: GL_FOG_COORDINATE_ARRAY_EXT = 33879
  integer(4), parameter :: GL_FOG_COORDINATE_ARRAY_LIST_IBM = 103076
  integer(4), parameter :: GL_FOG_COORDINATE_ARRAY_LIST_STRIDE_IBM = 103086
  integer(4), parameter :: GL_FOG_COORDINATE_ARRAY_POINTER = 33878
  integer(4), parameter :: GL_FOG_COORDINATE_ARRAY_POINTER_EXT = 33878
  integer(4), parameter :: GL_FOG_COORDINATE_ARRAY_STRIDE = 33877
  integer(4), parameter :: GL_FOG_COORDINATE_ARRAY_STRIDE_EXT = 33877
  integer(4), parameter :: GL_FOG_COORDINATE_ARRAY_TYPE = 33876
  integer(4), parameter :: GL_FOG_COORDINATE_ARRAY_TYPE_EXT = 33876
  integer(4), parameter :: GL_FOG_COORDINATE_EXT = 33873
  integer(4), parameter :: GL_FOG_COORDINATE_SOURCE = 33872
  integer(4), parameter :: GL_FOG_COORDINATE_SOURCE_EXT = 33872
  integer(4), parameter :: GL_FOG_COORD_ARRAY = 33879
  integer(4), parameter :: GL_FOG_COORD_ARRAY_ADDRESS_NV = 36648
  integer(4), parameter :: GL_FOG_COORD_ARRAY_BUFFER_BINDING = 34973
  integer(4), parameter :: GL_FOG_COORD_ARRAY_LENGTH_NV = 36658
  integer(4), parameter :: GL_FOG_COORD_ARRAY_POINTER = 33878
  integer(4), parameter :: GL_FOG_COORD_ARRAY_STRIDE = 33877
  integer(4), parameter :: GL_FOG_COORD_ARRAY_TYPE = 33876
  integer(4), parameter :: GL_FOG_COORD_SRC = 33872
  integer(4), parameter :: GL_FOG_DENSITY = 2914
  integer(4), parameter :: GL_FOG_DISTANCE_MODE_NV = 34138
  integer(4), parameter :: GL_FOG_END = 2916
  integer(4), parameter :: GL_FOG_FUNC_POINTS_SGIS = 33067
  integer(4), parameter :: GL_FOG_FUNC_SGIS = 33066
  integer(4), parameter :: GL_FOG_HINT = 3156
  integer(4), parameter :: GL_FOG_INDEX = 2913
  integer(4), parameter :: GL_FOG_MODE = 2917
  integer(4), parameter :: GL_FOG_OFFSET_SGIX = 33176
  integer(4), parameter :: GL_FOG_OFFSET_VALUE_SGIX = 33177
  integer(4), parameter :: GL_FOG_SPECULAR_TEXTURE_WIN = 33004
  integer(4), parameter :: GL_FOG_START = 2915
  integer(4), parameter :: GL_FONT_ASCENDER_BIT_NV = 2097152
  integer(4), parameter :: GL_FONT_DESCENDER_BIT_NV = 4194304
  integer(4), parameter :: GL_FONT_GLYPHS_AVAILABLE_NV = 37736
  integer(4), parameter :: GL_FONT_HAS_KERNING_BIT_NV = 268435456
  integer(4), parameter :: GL_FONT_HEIGHT_BIT_NV = 8388608
  integer(4), parameter :: GL_FONT_MAX_ADVANCE_HEIGHT_BIT_NV = 33554432
  integer(4), parameter :: GL_FONT_MAX_ADVANCE_WIDTH_BIT_NV = 16777216
  integer(4), parameter :: GL_FONT_NUM_GLYPH_INDICES_BIT_NV = 536870912
  integer(4), parameter :: GL_FONT_TARGET_UNAVAILABLE_NV = 37737
  integer(4), parameter :: GL_FONT_UNAVAILABLE_NV = 37738
  integer(4), parameter :: GL_FONT_UNDERLINE_POSITION_BIT_NV = 67108864
  integer(4), parameter :: GL_FONT_UNDERLINE_THICKNESS_BIT_NV = 134217728
  integer(4), parameter :: GL_FONT_UNINTELLIGIBLE_NV = 37739
  integer(4), parameter :: GL_FONT_UNITS_PER_EM_BIT_NV = 1048576
  integer(4), parameter :: GL_FONT_X_MAX_BOUNDS_BIT_NV = 262144
  integer(4), parameter :: GL_FONT_X_MIN_BOUNDS_BIT_NV = 65536
  integer(4), parameter :: GL_FONT_Y_MAX_BOUNDS_BIT_NV = 524288
  integer(4), parameter :: GL_FONT_Y_MIN_BOUNDS_BIT_NV = 131072
  integer(4), parameter :: GL_FORCE_BLUE_TO_ONE_NV = 34912
  integer(4), parameter :: GL_FORMAT_SUBSAMPLE_244_244_OML = 35203
  integer(4), parameter :: GL_FORMAT_SUBSAMPLE_24_24_OML = 35202
  integer(4), parameter :: GL_FRACTIONAL_EVEN = 36476
  integer(4), parameter :: GL_FRACTIONAL_ODD = 36475
  integer(4), parameter :: GL_FRAGMENT_COLOR_EXT = 33612
  integer(4), parameter :: GL_FRAGMENT_COLOR_MATERIAL_FACE_SGIX = 33794
  integer(4), parameter :: GL_FRAGMENT_COLOR_MATERIAL_PARAMETER_SGIX = 33795
  integer(4), parameter :: GL_FRAGMENT_COLOR_MATERIAL_SGIX = 33793
  integer(4), parameter :: GL_FRAGMENT_COVERAGE_COLOR_NV = 37598
  integer(4), parameter :: GL_FRAGMENT_COVERAGE_TO_COLOR_NV = 37597
  integer(4), parameter :: GL_FRAGMENT_DEPTH = 33874
  integer(4), parameter :: GL_FRAGMENT_DEPTH_EXT = 33874
  integer(4), parameter :: GL_FRAGMENT_INPUT_NV = 37741
  integer(4), parameter :: GL_FRAGMENT_INTERPOLATION_OFFSET_BITS = 36445
  integer(4), parameter :: GL_FRAGMENT_LIGHT0_SGIX = 33804
  integer(4), parameter :: GL_FRAGMENT_LIGHT1_SGIX = 33805
  integer(4), parameter :: GL_FRAGMENT_LIGHT2_SGIX = 33806
  integer(4), parameter :: GL_FRAGMENT_LIGHT3_SGIX = 33807
  integer(4), parameter :: GL_FRAGMENT_LIGHT4_SGIX = 33808
  integer(4), parameter :: GL_FRAGMENT_LIGHT5_SGIX = 33809
  integer(4), parameter :: GL_FRAGMENT_LIGHT6_SGIX = 33810
  integer(4), parameter :: GL_FRAGMENT_LIGHT7_SGIX = 33811
  integer(4), parameter :: GL_FRAGMENT_LIGHTING_SGIX = 33792
  integer(4), parameter :: GL_FRAGMENT_LIGHT_MODEL_AMBIENT_SGIX = 33802
  integer(4), parameter :: GL_FRAGMENT_LIGHT_MODEL_LOCAL_VIEWER_SGIX = 33800
  integer(4), parameter :: GL_FRAGMENT_LIGHT_MODEL_NORMAL_INTERPOLATION_SGIX = 33803
  integer(4), parameter :: GL_FRAGMENT_LIGHT_MODEL_TWO_SIDE_SGIX = 33801
  integer(4), parameter :: GL_FRAGMENT_MATERIAL_EXT = 33609
  integer(4), parameter :: GL_FRAGMENT_NORMAL_EXT = 33610
  integer(4), parameter :: GL_FRAGMENT_PROGRAM_ARB = 34820
  integer(4), parameter :: GL_FRAGMENT_PROGRAM_BINDING_NV = 34931
  integer(4), parameter :: GL_FRAGMENT_PROGRAM_INTERPOLATION_OFFSET_BITS_NV = 36445
  integer(4), parameter :: GL_FRAGMENT_PROGRAM_NV = 34928
  integer(4), parameter :: GL_FRAGMENT_PROGRAM_PARAMETER_BUFFER_NV = 36260
  integer(4), parameter :: GL_FRAGMENT_SHADER = 35632
  integer(4), parameter :: GL_FRAGMENT_SHADER_ARB = 35632
  integer(4), parameter :: GL_FRAGMENT_SHADER_ATI = 35104
  integer(4), parameter :: GL_FRAGMENT_SHADER_BIT = 2
  integer(4), parameter :: GL_FRAGMENT_SHADER_DERIVATIVE_HINT = 35723
  integer(4), parameter :: GL_FRAGMENT_SHADER_DERIVATIVE_HINT_ARB = 35723
  integer(4), parameter :: GL_FRAGMENT_SHADER_DISCARDS_SAMPLES_EXT = 35410
  integer(4), parameter :: GL_FRAGMENT_SHADER_INVOCATIONS = 33524
  integer(4), parameter :: GL_FRAGMENT_SHADER_INVOCATIONS_ARB = 33524
  integer(4), parameter :: GL_FRAGMENT_SUBROUTINE = 37612
  integer(4), parameter :: GL_FRAGMENT_SUBROUTINE_UNIFORM = 37618
  integer(4), parameter :: GL_FRAGMENT_TEXTURE = 33439
  integer(4), parameter :: GL_FRAMEBUFFER = 36160
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE = 33301
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE = 33300
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING = 33296
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE = 33297
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE = 33302
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE = 33299
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_LAYERED = 36263
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_LAYERED_ARB = 36263
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_LAYERED_EXT = 36263
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME = 36049
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME_EXT = 36049
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE = 36048
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE_EXT = 36048
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE = 33298
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE = 33303
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_3D_ZOFFSET_EXT = 36052
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_BASE_VIEW_INDEX_OVR = 38450
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE = 36051
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE_EXT = 36051
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER = 36052
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER_EXT = 36052
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL = 36050
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL_EXT = 36050
  integer(4), parameter :: GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR = 38448
  integer(4), parameter :: GL_FRAMEBUFFER_BARRIER_BIT = 1024
  integer(4), parameter :: GL_FRAMEBUFFER_BARRIER_BIT_EXT = 1024
  integer(4), parameter :: GL_FRAMEBUFFER_BINDING = 36006
  integer(4), parameter :: GL_FRAMEBUFFER_BINDING_EXT = 36006
  integer(4), parameter :: GL_FRAMEBUFFER_BLEND = 33419
  integer(4), parameter :: GL_FRAMEBUFFER_COMPLETE = 36053
  integer(4), parameter :: GL_FRAMEBUFFER_COMPLETE_EXT = 36053
  integer(4), parameter :: GL_FRAMEBUFFER_DEFAULT = 33304
  integer(4), parameter :: GL_FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS = 37652
  integer(4), parameter :: GL_FRAMEBUFFER_DEFAULT_HEIGHT = 37649
  integer(4), parameter :: GL_FRAMEBUFFER_DEFAULT_LAYERS = 37650
  integer(4), parameter :: GL_FRAMEBUFFER_DEFAULT_SAMPLES = 37651
  integer(4), parameter :: GL_FRAMEBUFFER_DEFAULT_WIDTH = 37648
  integer(4), parameter :: GL_FRAMEBUFFER_EXT = 36160
  integer(4), parameter :: GL_FRAMEBUFFER_FLIP_Y_MESA = 35771
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT = 36054
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT_EXT = 36054
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_EXT = 36057
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER = 36059
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER_EXT = 36059
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_FORMATS_EXT = 36058
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_LAYER_COUNT_ARB = 36265
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_LAYER_COUNT_EXT = 36265
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS = 36264
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS_ARB = 36264
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS_EXT = 36264
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT = 36055
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT_EXT = 36055
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE = 36182
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE_EXT = 36182
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER = 36060
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER_EXT = 36060
  integer(4), parameter :: GL_FRAMEBUFFER_INCOMPLETE_VIEW_TARGETS_OVR = 38451
  integer(4), parameter :: GL_FRAMEBUFFER_PROGRAMMABLE_SAMPLE_LOCATIONS_ARB = 37698
  integer(4), parameter :: GL_FRAMEBUFFER_PROGRAMMABLE_SAMPLE_LOCATIONS_NV = 37698
  integer(4), parameter :: GL_FRAMEBUFFER_RENDERABLE = 33417
  integer(4), parameter :: GL_FRAMEBUFFER_RENDERABLE_LAYERED = 33418
  integer(4), parameter :: GL_FRAMEBUFFER_SAMPLE_LOCATION_PIXEL_GRID_ARB = 37699
  integer(4), parameter :: GL_FRAMEBUFFER_SAMPLE_LOCATION_PIXEL_GRID_NV = 37699
  integer(4), parameter :: GL_FRAMEBUFFER_SRGB = 36281
  integer(4), parameter :: GL_FRAMEBUFFER_SRGB_CAPABLE_EXT = 36282
  integer(4), parameter :: GL_FRAMEBUFFER_SRGB_EXT = 36281
  integer(4), parameter :: GL_FRAMEBUFFER_UNDEFINED = 33305
  integer(4), parameter :: GL_FRAMEBUFFER_UNSUPPORTED = 36061
  integer(4), parameter :: GL_FRAMEBUFFER_UNSUPPORTED_EXT = 36061
  integer(4), parameter :: GL_FRAMEZOOM_FACTOR_SGIX = 33164
  integer(4), parameter :: GL_FRAMEZOOM_SGIX = 33163
  integer(4), parameter :: GL_FRAME_NV = 36390
  integer(4), parameter :: GL_FRONT = 1028
  integer(4), parameter :: GL_FRONT_AND_BACK = 1032
  integer(4), parameter :: GL_FRONT_FACE = 2886
  integer(4), parameter :: GL_FRONT_FACE_COMMAND_NV = 18
  integer(4), parameter :: GL_FRONT_LEFT = 1024
  integer(4), parameter :: GL_FRONT_RIGHT = 1025
  integer(4), parameter :: GL_FULL_RANGE_EXT = 34785
  integer(4), parameter :: GL_FULL_STIPPLE_HINT_PGI = 107033
  integer(4), parameter :: GL_FULL_SUPPORT = 33463
  integer(4), parameter :: GL_FUNC_ADD = 32774
  integer(4), parameter :: GL_FUNC_ADD_EXT = 32774
  integer(4), parameter :: GL_FUNC_REVERSE_SUBTRACT = 32779
  integer(4), parameter :: GL_FUNC_REVERSE_SUBTRACT_EXT = 32779
  integer(4), parameter :: GL_FUNC_SUBTRACT = 32778
  integer(4), parameter :: GL_FUNC_SUBTRACT_EXT = 32778
  integer(4), parameter :: GL_GENERATE_MIPMAP = 33169
  integer(4), parameter :: GL_GENERATE_MIPMAP_HINT = 33170
  integer(4), parameter :: GL_GENERATE_MIPMAP_HINT_SGIS = 33170
  integer(4), parameter :: GL_GENERATE_MIPMAP_SGIS = 33169
  integer(4), parameter :: GL_GENERIC_ATTRIB_NV = 35965
  integer(4), parameter :: GL_GEOMETRY_DEFORMATION_BIT_SGIX = 2
  integer(4), parameter :: GL_GEOMETRY_DEFORMATION_SGIX = 33172
  integer(4), parameter :: GL_GEOMETRY_INPUT_TYPE = 35095
  integer(4), parameter :: GL_GEOMETRY_INPUT_TYPE_ARB = 36315
  integer(4), parameter :: GL_GEOMETRY_INPUT_TYPE_EXT = 36315
  integer(4), parameter :: GL_GEOMETRY_OUTPUT_TYPE = 35096
  integer(4), parameter :: GL_GEOMETRY_OUTPUT_TYPE_ARB = 36316
  integer(4), parameter :: GL_GEOMETRY_OUTPUT_TYPE_EXT = 36316
  integer(4), parameter :: GL_GEOMETRY_PROGRAM_NV = 35878
  integer(4), parameter :: GL_GEOMETRY_PROGRAM_PARAMETER_BUFFER_NV = 36259
  integer(4), parameter :: GL_GEOMETRY_SHADER = 36313
  integer(4), parameter :: GL_GEOMETRY_SHADER_ARB = 36313
  integer(4), parameter :: GL_GEOMETRY_SHADER_BIT = 4
  integer(4), parameter :: GL_GEOMETRY_SHADER_EXT = 36313
  integer(4), parameter :: GL_GEOMETRY_SHADER_INVOCATIONS = 34943
  integer(4), parameter :: GL_GEOMETRY_SHADER_PRIMITIVES_EMITTED = 33523
  integer(4), parameter :: GL_GEOMETRY_SHADER_PRIMITIVES_EMITTED_ARB = 33523
  integer(4), parameter :: GL_GEOMETRY_SUBROUTINE = 37611
  integer(4), parameter :: GL_GEOMETRY_SUBROUTINE_UNIFORM = 37617
  integer(4), parameter :: GL_GEOMETRY_TEXTURE = 33438
  integer(4), parameter :: GL_GEOMETRY_VERTICES_OUT = 35094
  integer(4), parameter :: GL_GEOMETRY_VERTICES_OUT_ARB = 36314
  integer(4), parameter :: GL_GEOMETRY_VERTICES_OUT_EXT = 36314
  integer(4), parameter :: GL_GEQUAL = 518
  integer(4), parameter :: GL_GET_TEXTURE_IMAGE_FORMAT = 33425
  integer(4), parameter :: GL_GET_TEXTURE_IMAGE_TYPE = 33426
  integer(4), parameter :: GL_GLOBAL_ALPHA_FACTOR_SUN = 33242
  integer(4), parameter :: GL_GLOBAL_ALPHA_SUN = 33241
  integer(4), parameter :: GL_GLYPH_HAS_KERNING_BIT_NV = 256
  integer(4), parameter :: GL_GLYPH_HEIGHT_BIT_NV = 2
  integer(4), parameter :: GL_GLYPH_HORIZONTAL_BEARING_ADVANCE_BIT_NV = 16
  integer(4), parameter :: GL_GLYPH_HORIZONTAL_BEARING_X_BIT_NV = 4
  integer(4), parameter :: GL_GLYPH_HORIZONTAL_BEARING_Y_BIT_NV = 8
  integer(4), parameter :: GL_GLYPH_VERTICAL_BEARING_ADVANCE_BIT_NV = 128
  integer(4), parameter :: GL_GLYPH_VERTICAL_BEARING_X_BIT_NV = 32
  integer(4), parameter :: GL_GLYPH_VERTICAL_BEARING_Y_BIT_NV = 64
  integer(4), parameter :: GL_GLYPH_WIDTH_BIT_NV = 1
  integer(4), parameter :: GL_GPU_ADDRESS_NV = 36660
  integer(4), parameter :: GL_GPU_MEMORY_INFO_CURRENT_AVAILABLE_VIDMEM_NVX = 36937
  integer(4), parameter :: GL_GPU_MEMORY_INFO_DEDICATED_VIDMEM_NVX = 36935
  integer(4), parameter :: GL_GPU_MEMORY_INFO_EVICTED_MEMORY_NVX = 36939
  integer(4), parameter :: GL_GPU_MEMORY_INFO_EVICTION_COUNT_NVX = 36938
  integer(4), parameter :: GL_GPU_MEMORY_INFO_TOTAL_AVAILABLE_MEMORY_NVX = 36936
  integer(4), parameter :: GL_GREATER = 516
  integer(4), parameter :: GL_GREEN = 6404
  integer(4), parameter :: GL_GREEN_BIAS = 3353
  integer(4), parameter :: GL_GREEN_BITS = 3411
  integer(4), parameter :: GL_GREEN_BIT_ATI = 2
  integer(4), parameter :: GL_GREEN_INTEGER = 36245
  integer(4), parameter :: GL_GREEN_INTEGER_EXT = 36245
  integer(4), parameter :: GL_GREEN_MAX_CLAMP_INGR = 34149
  integer(4), parameter :: GL_GREEN_MIN_CLAMP_INGR = 34145
  integer(4), parameter :: GL_GREEN_NV = 6404
  integer(4), parameter :: GL_GREEN_SCALE = 3352
  integer(4), parameter :: GL_GUILTY_CONTEXT_RESET = 33363
  integer(4), parameter :: GL_GUILTY_CONTEXT_RESET_ARB = 33363
  integer(4), parameter :: GL_HALF_APPLE = 5131
  integer(4), parameter :: GL_HALF_BIAS_NEGATE_NV = 34107
  integer(4), parameter :: GL_HALF_BIAS_NORMAL_NV = 34106
  integer(4), parameter :: GL_HALF_BIT_ATI = 8
  integer(4), parameter :: GL_HALF_FLOAT = 5131
  integer(4), parameter :: GL_HALF_FLOAT_ARB = 5131
  integer(4), parameter :: GL_HALF_FLOAT_NV = 5131
  integer(4), parameter :: GL_HANDLE_TYPE_D3D11_IMAGE_EXT = 38283
  integer(4), parameter :: GL_HANDLE_TYPE_D3D11_IMAGE_KMT_EXT = 38284
  integer(4), parameter :: GL_HANDLE_TYPE_D3D12_FENCE_EXT = 38292
  integer(4), parameter :: GL_HANDLE_TYPE_D3D12_RESOURCE_EXT = 38282
  integer(4), parameter :: GL_HANDLE_TYPE_D3D12_TILEPOOL_EXT = 38281
  integer(4), parameter :: GL_HANDLE_TYPE_OPAQUE_FD_EXT = 38278
  integer(4), parameter :: GL_HANDLE_TYPE_OPAQUE_WIN32_EXT = 38279
  integer(4), parameter :: GL_HANDLE_TYPE_OPAQUE_WIN32_KMT_EXT = 38280
  integer(4), parameter :: GL_HARDLIGHT_KHR = 37531
  integer(4), parameter :: GL_HARDLIGHT_NV = 37531
  integer(4), parameter :: GL_HARDMIX_NV = 37545
  integer(4), parameter :: GL_HIGH_FLOAT = 36338
  integer(4), parameter :: GL_HIGH_INT = 36341
  integer(4), parameter :: GL_HILO16_NV = 34552
  integer(4), parameter :: GL_HILO8_NV = 34910
  integer(4), parameter :: GL_HILO_NV = 34548
  integer(4), parameter :: GL_HINT_BIT = 32768
  integer(4), parameter :: GL_HISTOGRAM = 32804
  integer(4), parameter :: GL_HISTOGRAM_ALPHA_SIZE = 32811
  integer(4), parameter :: GL_HISTOGRAM_ALPHA_SIZE_EXT = 32811
  integer(4), parameter :: GL_HISTOGRAM_BLUE_SIZE = 32810
  integer(4), parameter :: GL_HISTOGRAM_BLUE_SIZE_EXT = 32810
  integer(4), parameter :: GL_HISTOGRAM_EXT = 32804
  integer(4), parameter :: GL_HISTOGRAM_FORMAT = 32807
  integer(4), parameter :: GL_HISTOGRAM_FORMAT_EXT = 32807
  integer(4), parameter :: GL_HISTOGRAM_GREEN_SIZE = 32809
  integer(4), parameter :: GL_HISTOGRAM_GREEN_SIZE_EXT = 32809
  integer(4), parameter :: GL_HISTOGRAM_LUMINANCE_SIZE = 32812
  integer(4), parameter :: GL_HISTOGRAM_LUMINANCE_SIZE_EXT = 32812
  integer(4), parameter :: GL_HISTOGRAM_RED_SIZE = 32808
  integer(4), parameter :: GL_HISTOGRAM_RED_SIZE_EXT = 32808
  integer(4), parameter :: GL_HISTOGRAM_SINK = 32813
  integer(4), parameter :: GL_HISTOGRAM_SINK_EXT = 32813
  integer(4), parameter :: GL_HISTOGRAM_WIDTH = 32806
  integer(4), parameter :: GL_HISTOGRAM_WIDTH_EXT = 32806
  integer(4), parameter :: GL_HI_BIAS_NV = 34580
  integer(4), parameter :: GL_HI_SCALE_NV = 34574
  integer(4), parameter :: GL_HORIZONTAL_LINE_TO_NV = 6
  integer(4), parameter :: GL_HSL_COLOR_KHR = 37551
  integer(4), parameter :: GL_HSL_COLOR_NV = 37551
  integer(4), parameter :: GL_HSL_HUE_KHR = 37549
  integer(4), parameter :: GL_HSL_HUE_NV = 37549
  integer(4), parameter :: GL_HSL_LUMINOSITY_KHR = 37552
  integer(4), parameter :: GL_HSL_LUMINOSITY_NV = 37552
  integer(4), parameter :: GL_HSL_SATURATION_KHR = 37550
  integer(4), parameter :: GL_HSL_SATURATION_NV = 37550
  integer(4), parameter :: GL_IDENTITY_NV = 34346
  integer(4), parameter :: GL_IGNORE_BORDER_HP = 33104
  integer(4), parameter :: GL_IMAGE_1D = 36940
  integer(4), parameter :: GL_IMAGE_1D_ARRAY = 36946
  integer(4), parameter :: GL_IMAGE_1D_ARRAY_EXT = 36946
  integer(4), parameter :: GL_IMAGE_1D_EXT = 36940
  integer(4), parameter :: GL_IMAGE_2D = 36941
  integer(4), parameter :: GL_IMAGE_2D_ARRAY = 36947
  integer(4), parameter :: GL_IMAGE_2D_ARRAY_EXT = 36947
  integer(4), parameter :: GL_IMAGE_2D_EXT = 36941
  integer(4), parameter :: GL_IMAGE_2D_MULTISAMPLE = 36949
  integer(4), parameter :: GL_IMAGE_2D_MULTISAMPLE_ARRAY = 36950
  integer(4), parameter :: GL_IMAGE_2D_MULTISAMPLE_ARRAY_EXT = 36950
  integer(4), parameter :: GL_IMAGE_2D_MULTISAMPLE_EXT = 36949
  integer(4), parameter :: GL_IMAGE_2D_RECT = 36943
  integer(4), parameter :: GL_IMAGE_2D_RECT_EXT = 36943
  integer(4), parameter :: GL_IMAGE_3D = 36942
  integer(4), parameter :: GL_IMAGE_3D_EXT = 36942
  integer(4), parameter :: GL_IMAGE_BINDING_ACCESS = 36670
  integer(4), parameter :: GL_IMAGE_BINDING_ACCESS_EXT = 36670
  integer(4), parameter :: GL_IMAGE_BINDING_FORMAT = 36974
  integer(4), parameter :: GL_IMAGE_BINDING_FORMAT_EXT = 36974
  integer(4), parameter :: GL_IMAGE_BINDING_LAYER = 36669
  integer(4), parameter :: GL_IMAGE_BINDING_LAYERED = 36668
  integer(4), parameter :: GL_IMAGE_BINDING_LAYERED_EXT = 36668
  integer(4), parameter :: GL_IMAGE_BINDING_LAYER_EXT = 36669
  integer(4), parameter :: GL_IMAGE_BINDING_LEVEL = 36667
  integer(4), parameter :: GL_IMAGE_BINDING_LEVEL_EXT = 36667
  integer(4), parameter :: GL_IMAGE_BINDING_NAME = 36666
  integer(4), parameter :: GL_IMAGE_BINDING_NAME_EXT = 36666
  integer(4), parameter :: GL_IMAGE_BUFFER = 36945
  integer(4), parameter :: GL_IMAGE_BUFFER_EXT = 36945
  integer(4), parameter :: GL_IMAGE_CLASS_10_10_10_2 = 33475
  integer(4), parameter :: GL_IMAGE_CLASS_11_11_10 = 33474
  integer(4), parameter :: GL_IMAGE_CLASS_1_X_16 = 33470
  integer(4), parameter :: GL_IMAGE_CLASS_1_X_32 = 33467
  integer(4), parameter :: GL_IMAGE_CLASS_1_X_8 = 33473
  integer(4), parameter :: GL_IMAGE_CLASS_2_X_16 = 33469
  integer(4), parameter :: GL_IMAGE_CLASS_2_X_32 = 33466
  integer(4), parameter :: GL_IMAGE_CLASS_2_X_8 = 33472
  integer(4), parameter :: GL_IMAGE_CLASS_4_X_16 = 33468
  integer(4), parameter :: GL_IMAGE_CLASS_4_X_32 = 33465
  integer(4), parameter :: GL_IMAGE_CLASS_4_X_8 = 33471
  integer(4), parameter :: GL_IMAGE_COMPATIBILITY_CLASS = 33448
  integer(4), parameter :: GL_IMAGE_CUBE = 36944
  integer(4), parameter :: GL_IMAGE_CUBE_EXT = 36944
  integer(4), parameter :: GL_IMAGE_CUBE_MAP_ARRAY = 36948
  integer(4), parameter :: GL_IMAGE_CUBE_MAP_ARRAY_EXT = 36948
  integer(4), parameter :: GL_IMAGE_CUBIC_WEIGHT_HP = 33118
  integer(4), parameter :: GL_IMAGE_FORMAT_COMPATIBILITY_BY_CLASS = 37065
  integer(4), parameter :: GL_IMAGE_FORMAT_COMPATIBILITY_BY_SIZE = 37064
  integer(4), parameter :: GL_IMAGE_FORMAT_COMPATIBILITY_TYPE = 37063
  integer(4), parameter :: GL_IMAGE_MAG_FILTER_HP = 33116
  integer(4), parameter :: GL_IMAGE_MIN_FILTER_HP = 33117
  integer(4), parameter :: GL_IMAGE_PIXEL_FORMAT = 33449
  integer(4), parameter :: GL_IMAGE_PIXEL_TYPE = 33450
  integer(4), parameter :: GL_IMAGE_ROTATE_ANGLE_HP = 33113
  integer(4), parameter :: GL_IMAGE_ROTATE_ORIGIN_X_HP = 33114
  integer(4), parameter :: GL_IMAGE_ROTATE_ORIGIN_Y_HP = 33115
  integer(4), parameter :: GL_IMAGE_SCALE_X_HP = 33109
  integer(4), parameter :: GL_IMAGE_SCALE_Y_HP = 33110
  integer(4), parameter :: GL_IMAGE_TEXEL_SIZE = 33447
  integer(4), parameter :: GL_IMAGE_TRANSFORM_2D_HP = 33121
  integer(4), parameter :: GL_IMAGE_TRANSLATE_X_HP = 33111
  integer(4), parameter :: GL_IMAGE_TRANSLATE_Y_HP = 33112
  integer(4), parameter :: GL_IMPLEMENTATION_COLOR_READ_FORMAT = 35739
  integer(4), parameter :: GL_IMPLEMENTATION_COLOR_READ_FORMAT_OES = 35739
  integer(4), parameter :: GL_IMPLEMENTATION_COLOR_READ_TYPE = 35738
  integer(4), parameter :: GL_IMPLEMENTATION_COLOR_READ_TYPE_OES = 35738
  integer(4), parameter :: GL_INCLUSIVE_EXT = 36624
  integer(4), parameter :: GL_INCR = 7682
  integer(4), parameter :: GL_INCR_WRAP = 34055
  integer(4), parameter :: GL_INCR_WRAP_EXT = 34055
  integer(4), parameter :: GL_INDEX = 33314
  integer(4), parameter :: GL_INDEX_ARRAY = 32887
  integer(4), parameter :: GL_INDEX_ARRAY_ADDRESS_NV = 36644
  integer(4), parameter :: GL_INDEX_ARRAY_BUFFER_BINDING = 34969
  integer(4), parameter :: GL_INDEX_ARRAY_BUFFER_BINDING_ARB = 34969
  integer(4), parameter :: GL_INDEX_ARRAY_COUNT_EXT = 32903
  integer(4), parameter :: GL_INDEX_ARRAY_EXT = 32887
  integer(4), parameter :: GL_INDEX_ARRAY_LENGTH_NV = 36654
  integer(4), parameter :: GL_INDEX_ARRAY_LIST_IBM = 103073
  integer(4), parameter :: GL_INDEX_ARRAY_LIST_STRIDE_IBM = 103083
  integer(4), parameter :: GL_INDEX_ARRAY_POINTER = 32913
  integer(4), parameter :: GL_INDEX_ARRAY_POINTER_EXT = 32913
  integer(4), parameter :: GL_INDEX_ARRAY_STRIDE = 32902
  integer(4), parameter :: GL_INDEX_ARRAY_STRIDE_EXT = 32902
  integer(4), parameter :: GL_INDEX_ARRAY_TYPE = 32901
  integer(4), parameter :: GL_INDEX_ARRAY_TYPE_EXT = 32901
  integer(4), parameter :: GL_INDEX_BITS = 3409
  integer(4), parameter :: GL_INDEX_BIT_PGI = 524288
  integer(4), parameter :: GL_INDEX_CLEAR_VALUE = 3104
  integer(4), parameter :: GL_INDEX_LOGIC_OP = 3057
  integer(4), parameter :: GL_INDEX_MATERIAL_EXT = 33208
  integer(4), parameter :: GL_INDEX_MATERIAL_FACE_EXT = 33210
  integer(4), parameter :: GL_INDEX_MATERIAL_PARAMETER_EXT = 33209
  integer(4), parameter :: GL_INDEX_MODE = 3120
  integer(4), parameter :: GL_INDEX_OFFSET = 3347
  integer(4), parameter :: GL_INDEX_SHIFT = 3346
  integer(4), parameter :: GL_INDEX_TEST_EXT = 33205
  integer(4), parameter :: GL_INDEX_TEST_FUNC_EXT = 33206
  integer(4), parameter :: GL_INDEX_TEST_REF_EXT = 33207
  integer(4), parameter :: GL_INDEX_WRITEMASK = 3105
  integer(4), parameter :: GL_INFO_LOG_LENGTH = 35716
  integer(4), parameter :: GL_INNOCENT_CONTEXT_RESET = 33364
  integer(4), parameter :: GL_INNOCENT_CONTEXT_RESET_ARB = 33364
  integer(4), parameter :: GL_INSTRUMENT_BUFFER_POINTER_SGIX = 33152
  integer(4), parameter :: GL_INSTRUMENT_MEASUREMENTS_SGIX = 33153
  integer(4), parameter :: GL_INT = 5124
  integer(4), parameter :: GL_INT16_NV = 36836
  integer(4), parameter :: GL_INT16_VEC2_NV = 36837
  integer(4), parameter :: GL_INT16_VEC3_NV = 36838
  integer(4), parameter :: GL_INT16_VEC4_NV = 36839
  integer(4), parameter :: GL_INT64_ARB = 5134
  integer(4), parameter :: GL_INT64_NV = 5134
  integer(4), parameter :: GL_INT64_VEC2_ARB = 36841
  integer(4), parameter :: GL_INT64_VEC2_NV = 36841
  integer(4), parameter :: GL_INT64_VEC3_ARB = 36842
  integer(4), parameter :: GL_INT64_VEC3_NV = 36842
  integer(4), parameter :: GL_INT64_VEC4_ARB = 36843
  integer(4), parameter :: GL_INT64_VEC4_NV = 36843
  integer(4), parameter :: GL_INT8_NV = 36832
  integer(4), parameter :: GL_INT8_VEC2_NV = 36833
  integer(4), parameter :: GL_INT8_VEC3_NV = 36834
  integer(4), parameter :: GL_INT8_VEC4_NV = 36835
  integer(4), parameter :: GL_INTENSITY = 32841
  integer(4), parameter :: GL_INTENSITY12 = 32844
  integer(4), parameter :: GL_INTENSITY12_EXT = 32844
  integer(4), parameter :: GL_INTENSITY16 = 32845
  integer(4), parameter :: GL_INTENSITY16F_ARB = 34845
  integer(4), parameter :: GL_INTENSITY16I_EXT = 36235
  integer(4), parameter :: GL_INTENSITY16UI_EXT = 36217
  integer(4), parameter :: GL_INTENSITY16_EXT = 32845
  integer(4), parameter :: GL_INTENSITY16_SNORM = 36891
  integer(4), parameter :: GL_INTENSITY32F_ARB = 34839
  integer(4), parameter :: GL_INTENSITY32I_EXT = 36229
  integer(4), parameter :: GL_INTENSITY32UI_EXT = 36211
  integer(4), parameter :: GL_INTENSITY4 = 32842
  integer(4), parameter :: GL_INTENSITY4_EXT = 32842
  integer(4), parameter :: GL_INTENSITY8 = 32843
  integer(4), parameter :: GL_INTENSITY8I_EXT = 36241
  integer(4), parameter :: GL_INTENSITY8UI_EXT = 36223
  integer(4), parameter :: GL_INTENSITY8_EXT = 32843
  integer(4), parameter :: GL_INTENSITY8_SNORM = 36887
  integer(4), parameter :: GL_INTENSITY_EXT = 32841
  integer(4), parameter :: GL_INTENSITY_FLOAT16_APPLE = 34845
  integer(4), parameter :: GL_INTENSITY_FLOAT16_ATI = 34845
  integer(4), parameter :: GL_INTENSITY_FLOAT32_APPLE = 34839
  integer(4), parameter :: GL_INTENSITY_FLOAT32_ATI = 34839
  integer(4), parameter :: GL_INTENSITY_SNORM = 36883
  integer(4), parameter :: GL_INTERLACE_OML = 35200
  integer(4), parameter :: GL_INTERLACE_READ_INGR = 34152
  integer(4), parameter :: GL_INTERLACE_READ_OML = 35201
  integer(4), parameter :: GL_INTERLACE_SGIX = 32916
  integer(4), parameter :: GL_INTERLEAVED_ATTRIBS = 35980
  integer(4), parameter :: GL_INTERLEAVED_ATTRIBS_EXT = 35980
  integer(4), parameter :: GL_INTERLEAVED_ATTRIBS_NV = 35980
  integer(4), parameter :: GL_INTERNALFORMAT_ALPHA_SIZE = 33396
  integer(4), parameter :: GL_INTERNALFORMAT_ALPHA_TYPE = 33403
  integer(4), parameter :: GL_INTERNALFORMAT_BLUE_SIZE = 33395
  integer(4), parameter :: GL_INTERNALFORMAT_BLUE_TYPE = 33402
  integer(4), parameter :: GL_INTERNALFORMAT_DEPTH_SIZE = 33397
  integer(4), parameter :: GL_INTERNALFORMAT_DEPTH_TYPE = 33404
  integer(4), parameter :: GL_INTERNALFORMAT_GREEN_SIZE = 33394
  integer(4), parameter :: GL_INTERNALFORMAT_GREEN_TYPE = 33401
  integer(4), parameter :: GL_INTERNALFORMAT_PREFERRED = 33392
  integer(4), parameter :: GL_INTERNALFORMAT_RED_SIZE = 33393
  integer(4), parameter :: GL_INTERNALFORMAT_RED_TYPE = 33400
  integer(4), parameter :: GL_INTERNALFORMAT_SHARED_SIZE = 33399
  integer(4), parameter :: GL_INTERNALFORMAT_STENCIL_SIZE = 33398
  integer(4), parameter :: GL_INTERNALFORMAT_STENCIL_TYPE = 33405
  integer(4), parameter :: GL_INTERNALFORMAT_SUPPORTED = 33391
  integer(4), parameter :: GL_INTERPOLATE = 34165
  integer(4), parameter :: GL_INTERPOLATE_ARB = 34165
  integer(4), parameter :: GL_INTERPOLATE_EXT = 34165
  integer(4), parameter :: GL_INT_2_10_10_10_REV = 36255
  integer(4), parameter :: GL_INT_IMAGE_1D = 36951
  integer(4), parameter :: GL_INT_IMAGE_1D_ARRAY = 36957
  integer(4), parameter :: GL_INT_IMAGE_1D_ARRAY_EXT = 36957
  integer(4), parameter :: GL_INT_IMAGE_1D_EXT = 36951
  integer(4), parameter :: GL_INT_IMAGE_2D = 36952
  integer(4), parameter :: GL_INT_IMAGE_2D_ARRAY = 36958
  integer(4), parameter :: GL_INT_IMAGE_2D_ARRAY_EXT = 36958
  integer(4), parameter :: GL_INT_IMAGE_2D_EXT = 36952
  integer(4), parameter :: GL_INT_IMAGE_2D_MULTISAMPLE = 36960
  integer(4), parameter :: GL_INT_IMAGE_2D_MULTISAMPLE_ARRAY = 36961
  integer(4), parameter :: GL_INT_IMAGE_2D_MULTISAMPLE_ARRAY_EXT = 36961
  integer(4), parameter :: GL_INT_IMAGE_2D_MULTISAMPLE_EXT = 36960
  integer(4), parameter :: GL_INT_IMAGE_2D_RECT = 36954
  integer(4), parameter :: GL_INT_IMAGE_2D_RECT_EXT = 36954
  integer(4), parameter :: GL_INT_IMAGE_3D = 36953
  integer(4), parameter :: GL_INT_IMAGE_3D_EXT = 36953
  integer(4), parameter :: GL_INT_IMAGE_BUFFER = 36956
  integer(4), parameter :: GL_INT_IMAGE_BUFFER_EXT = 36956
  integer(4), parameter :: GL_INT_IMAGE_CUBE = 36955
  integer(4), parameter :: GL_INT_IMAGE_CUBE_EXT = 36955
  integer(4), parameter :: GL_INT_IMAGE_CUBE_MAP_ARRAY = 36959
  integer(4), parameter :: GL_INT_IMAGE_CUBE_MAP_ARRAY_EXT = 36959
  integer(4), parameter :: GL_INT_SAMPLER_1D = 36297
  integer(4), parameter :: GL_INT_SAMPLER_1D_ARRAY = 36302
  integer(4), parameter :: GL_INT_SAMPLER_1D_ARRAY_EXT = 36302
  integer(4), parameter :: GL_INT_SAMPLER_1D_EXT = 36297
  integer(4), parameter :: GL_INT_SAMPLER_2D = 36298
  integer(4), parameter :: GL_INT_SAMPLER_2D_ARRAY = 36303
  integer(4), parameter :: GL_INT_SAMPLER_2D_ARRAY_EXT = 36303
  integer(4), parameter :: GL_INT_SAMPLER_2D_EXT = 36298
  integer(4), parameter :: GL_INT_SAMPLER_2D_MULTISAMPLE = 37129
  integer(4), parameter :: GL_INT_SAMPLER_2D_MULTISAMPLE_ARRAY = 37132
  integer(4), parameter :: GL_INT_SAMPLER_2D_RECT = 36301
  integer(4), parameter :: GL_INT_SAMPLER_2D_RECT_EXT = 36301
  integer(4), parameter :: GL_INT_SAMPLER_3D = 36299
  integer(4), parameter :: GL_INT_SAMPLER_3D_EXT = 36299
  integer(4), parameter :: GL_INT_SAMPLER_BUFFER = 36304
  integer(4), parameter :: GL_INT_SAMPLER_BUFFER_AMD = 36866
  integer(4), parameter :: GL_INT_SAMPLER_BUFFER_EXT = 36304
  integer(4), parameter :: GL_INT_SAMPLER_CUBE = 36300
  integer(4), parameter :: GL_INT_SAMPLER_CUBE_EXT = 36300
  integer(4), parameter :: GL_INT_SAMPLER_CUBE_MAP_ARRAY = 36878
  integer(4), parameter :: GL_INT_SAMPLER_CUBE_MAP_ARRAY_ARB = 36878
  integer(4), parameter :: GL_INT_SAMPLER_RENDERBUFFER_NV = 36439
  integer(4), parameter :: GL_INT_VEC2 = 35667
  integer(4), parameter :: GL_INT_VEC2_ARB = 35667
  integer(4), parameter :: GL_INT_VEC3 = 35668
  integer(4), parameter :: GL_INT_VEC3_ARB = 35668
  integer(4), parameter :: GL_INT_VEC4 = 35669
  integer(4), parameter :: GL_INT_VEC4_ARB = 35669
  integer(4), parameter :: GL_INVALID_ENUM = 1280
  integer(4), parameter :: GL_INVALID_FRAMEBUFFER_OPERATION = 1286
  integer(4), parameter :: GL_INVALID_FRAMEBUFFER_OPERATION_EXT = 1286
  integer(4), parameter :: GL_INVALID_INDEX = -1
  integer(4), parameter :: GL_INVALID_OPERATION = 1282
  integer(4), parameter :: GL_INVALID_VALUE = 1281
  integer(4), parameter :: GL_INVARIANT_DATATYPE_EXT = 34795
  integer(4), parameter :: GL_INVARIANT_EXT = 34754
  integer(4), parameter :: GL_INVARIANT_VALUE_EXT = 34794
  integer(4), parameter :: GL_INVERSE_NV = 34347
  integer(4), parameter :: GL_INVERSE_TRANSPOSE_NV = 34349
  integer(4), parameter :: GL_INVERT = 5386
  integer(4), parameter :: GL_INVERTED_SCREEN_W_REND = 33937
  integer(4), parameter :: GL_INVERT_OVG_NV = 37556
  integer(4), parameter :: GL_INVERT_RGB_NV = 37539
  integer(4), parameter :: GL_IR_INSTRUMENT1_SGIX = 33151
  integer(4), parameter :: GL_ISOLINES = 36474
  integer(4), parameter :: GL_IS_PER_PATCH = 37607
  integer(4), parameter :: GL_IS_ROW_MAJOR = 37632
  integer(4), parameter :: GL_ITALIC_BIT_NV = 2
  integer(4), parameter :: GL_IUI_N3F_V2F_EXT = 33199
  integer(4), parameter :: GL_IUI_N3F_V3F_EXT = 33200
  integer(4), parameter :: GL_IUI_V2F_EXT = 33197
  integer(4), parameter :: GL_IUI_V3F_EXT = 33198
  integer(4), parameter :: GL_KEEP = 7680
  integer(4), parameter :: GL_LARGE_CCW_ARC_TO_NV = 22
  integer(4), parameter :: GL_LARGE_CW_ARC_TO_NV = 24
  integer(4), parameter :: GL_LAST_VERTEX_CONVENTION = 36430
  integer(4), parameter :: GL_LAST_VERTEX_CONVENTION_EXT = 36430
  integer(4), parameter :: GL_LAST_VIDEO_CAPTURE_STATUS_NV = 36903
  integer(4), parameter :: GL_LAYER_NV = 36266
  integer(4), parameter :: GL_LAYER_PROVOKING_VERTEX = 33374
  integer(4), parameter :: GL_LAYOUT_COLOR_ATTACHMENT_EXT = 38286
  integer(4), parameter :: GL_LAYOUT_DEFAULT_INTEL = 0
  integer(4), parameter :: GL_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_EXT = 38193
  integer(4), parameter :: GL_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_EXT = 38192
  integer(4), parameter :: GL_LAYOUT_DEPTH_STENCIL_ATTACHMENT_EXT = 38287
  integer(4), parameter :: GL_LAYOUT_DEPTH_STENCIL_READ_ONLY_EXT = 38288
  integer(4), parameter :: GL_LAYOUT_GENERAL_EXT = 38285
  integer(4), parameter :: GL_LAYOUT_LINEAR_CPU_CACHED_INTEL = 2
  integer(4), parameter :: GL_LAYOUT_LINEAR_INTEL = 1
  integer(4), parameter :: GL_LAYOUT_SHADER_READ_ONLY_EXT = 38289
  integer(4), parameter :: GL_LAYOUT_TRANSFER_DST_EXT = 38291
  integer(4), parameter :: GL_LAYOUT_TRANSFER_SRC_EXT = 38290
  integer(4), parameter :: GL_LEFT = 1030
  integer(4), parameter :: GL_LEQUAL = 515
  integer(4), parameter :: GL_LERP_ATI = 35177
  integer(4), parameter :: GL_LESS = 513
  integer(4), parameter :: GL_LGPU_SEPARATE_STORAGE_BIT_NVX = 2048
  integer(4), parameter :: GL_LIGHT0 = 16384
  integer(4), parameter :: GL_LIGHT1 = 16385
  integer(4), parameter :: GL_LIGHT2 = 16386
  integer(4), parameter :: GL_LIGHT3 = 16387
  integer(4), parameter :: GL_LIGHT4 = 16388
  integer(4), parameter :: GL_LIGHT5 = 16389
  integer(4), parameter :: GL_LIGHT6 = 16390
  integer(4), parameter :: GL_LIGHT7 = 16391
  integer(4), parameter :: GL_LIGHTEN_KHR = 37528
  integer(4), parameter :: GL_LIGHTEN_NV = 37528
  integer(4), parameter :: GL_LIGHTING = 2896
  integer(4), parameter :: GL_LIGHTING_BIT = 64
  integer(4), parameter :: GL_LIGHT_ENV_MODE_SGIX = 33799
  integer(4), parameter :: GL_LIGHT_MODEL_AMBIENT = 2899
  integer(4), parameter :: GL_LIGHT_MODEL_COLOR_CONTROL = 33272
  integer(4), parameter :: GL_LIGHT_MODEL_COLOR_CONTROL_EXT = 33272
  integer(4), parameter :: GL_LIGHT_MODEL_LOCAL_VIEWER = 2897
  integer(4), parameter :: GL_LIGHT_MODEL_SPECULAR_VECTOR_APPLE = 34224
  integer(4), parameter :: GL_LIGHT_MODEL_TWO_SIDE = 2898
  integer(4), parameter :: GL_LINE = 6913
  integer(4), parameter :: GL_LINEAR = 9729
  integer(4), parameter :: GL_LINEARBURN_NV = 37541
  integer(4), parameter :: GL_LINEARDODGE_NV = 37540
  integer(4), parameter :: GL_LINEARLIGHT_NV = 37543
  integer(4), parameter :: GL_LINEAR_ATTENUATION = 4616
  integer(4), parameter :: GL_LINEAR_CLIPMAP_LINEAR_SGIX = 33136
  integer(4), parameter :: GL_LINEAR_CLIPMAP_NEAREST_SGIX = 33871
  integer(4), parameter :: GL_LINEAR_DETAIL_ALPHA_SGIS = 32920
  integer(4), parameter :: GL_LINEAR_DETAIL_COLOR_SGIS = 32921
  integer(4), parameter :: GL_LINEAR_DETAIL_SGIS = 32919
  integer(4), parameter :: GL_LINEAR_MIPMAP_LINEAR = 9987
  integer(4), parameter :: GL_LINEAR_MIPMAP_NEAREST = 9985
  integer(4), parameter :: GL_LINEAR_SHARPEN_ALPHA_SGIS = 32942
  integer(4), parameter :: GL_LINEAR_SHARPEN_COLOR_SGIS = 32943
  integer(4), parameter :: GL_LINEAR_SHARPEN_SGIS = 32941
  integer(4), parameter :: GL_LINEAR_TILING_EXT = 38277
  integer(4), parameter :: GL_LINES = 1
  integer(4), parameter :: GL_LINES_ADJACENCY = 10
  integer(4), parameter :: GL_LINES_ADJACENCY_ARB = 10
  integer(4), parameter :: GL_LINES_ADJACENCY_EXT = 10
  integer(4), parameter :: GL_LINE_BIT = 4
  integer(4), parameter :: GL_LINE_LOOP = 2
  integer(4), parameter :: GL_LINE_RESET_TOKEN = 1799
  integer(4), parameter :: GL_LINE_SMOOTH = 2848
  integer(4), parameter :: GL_LINE_SMOOTH_HINT = 3154
  integer(4), parameter :: GL_LINE_STIPPLE = 2852
  integer(4), parameter :: GL_LINE_STIPPLE_PATTERN = 2853
  integer(4), parameter :: GL_LINE_STIPPLE_REPEAT = 2854
  integer(4), parameter :: GL_LINE_STRIP = 3
  integer(4), parameter :: GL_LINE_STRIP_ADJACENCY = 11
  integer(4), parameter :: GL_LINE_STRIP_ADJACENCY_ARB = 11
  integer(4), parameter :: GL_LINE_STRIP_ADJACENCY_EXT = 11
  integer(4), parameter :: GL_LINE_TOKEN = 1794
  integer(4), parameter :: GL_LINE_TO_NV = 4
  integer(4), parameter :: GL_LINE_WIDTH = 2849
  integer(4), parameter :: GL_LINE_WIDTH_COMMAND_NV = 13
  integer(4), parameter :: GL_LINE_WIDTH_GRANULARITY = 2851
  integer(4), parameter :: GL_LINE_WIDTH_RANGE = 2850
  integer(4), parameter :: GL_LINK_STATUS = 35714
  integer(4), parameter :: GL_LIST_BASE = 2866
  integer(4), parameter :: GL_LIST_BIT = 131072
  integer(4), parameter :: GL_LIST_INDEX = 2867
  integer(4), parameter :: GL_LIST_MODE = 2864
  integer(4), parameter :: GL_LIST_PRIORITY_SGIX = 33154
  integer(4), parameter :: GL_LOAD = 257
  integer(4), parameter :: GL_LOCAL_CONSTANT_DATATYPE_EXT = 34797
  integer(4), parameter :: GL_LOCAL_CONSTANT_EXT = 34755
  integer(4), parameter :: GL_LOCAL_CONSTANT_VALUE_EXT = 34796
  integer(4), parameter :: GL_LOCAL_EXT = 34756
  integer(4), parameter :: GL_LOCATION = 37646
  integer(4), parameter :: GL_LOCATION_COMPONENT = 37706
  integer(4), parameter :: GL_LOCATION_INDEX = 37647
  integer(4), parameter :: GL_LOGIC_OP = 3057
  integer(4), parameter :: GL_LOGIC_OP_MODE = 3056
  integer(4), parameter :: GL_LOSE_CONTEXT_ON_RESET = 33362
  integer(4), parameter :: GL_LOSE_CONTEXT_ON_RESET_ARB = 33362
  integer(4), parameter :: GL_LOWER_LEFT = 36001
  integer(4), parameter :: GL_LOW_FLOAT = 36336
  integer(4), parameter :: GL_LOW_INT = 36339
  integer(4), parameter :: GL_LO_BIAS_NV = 34581
  integer(4), parameter :: GL_LO_SCALE_NV = 34575
  integer(4), parameter :: GL_LUID_SIZE_EXT = 8
  integer(4), parameter :: GL_LUMINANCE = 6409
  integer(4), parameter :: GL_LUMINANCE12 = 32833
  integer(4), parameter :: GL_LUMINANCE12_ALPHA12 = 32839
  integer(4), parameter :: GL_LUMINANCE12_ALPHA12_EXT = 32839
  integer(4), parameter :: GL_LUMINANCE12_ALPHA4 = 32838
  integer(4), parameter :: GL_LUMINANCE12_ALPHA4_EXT = 32838
  integer(4), parameter :: GL_LUMINANCE12_EXT = 32833
  integer(4), parameter :: GL_LUMINANCE16 = 32834
  integer(4), parameter :: GL_LUMINANCE16F_ARB = 34846
  integer(4), parameter :: GL_LUMINANCE16I_EXT = 36236
  integer(4), parameter :: GL_LUMINANCE16UI_EXT = 36218
  integer(4), parameter :: GL_LUMINANCE16_ALPHA16 = 32840
  integer(4), parameter :: GL_LUMINANCE16_ALPHA16_EXT = 32840
  integer(4), parameter :: GL_LUMINANCE16_ALPHA16_SNORM = 36890
  integer(4), parameter :: GL_LUMINANCE16_EXT = 32834
  integer(4), parameter :: GL_LUMINANCE16_SNORM = 36889
  integer(4), parameter :: GL_LUMINANCE32F_ARB = 34840
  integer(4), parameter :: GL_LUMINANCE32I_EXT = 36230
  integer(4), parameter :: GL_LUMINANCE32UI_EXT = 36212
  integer(4), parameter :: GL_LUMINANCE4 = 32831
  integer(4), parameter :: GL_LUMINANCE4_ALPHA4 = 32835
  integer(4), parameter :: GL_LUMINANCE4_ALPHA4_EXT = 32835
  integer(4), parameter :: GL_LUMINANCE4_EXT = 32831
  integer(4), parameter :: GL_LUMINANCE6_ALPHA2 = 32836
  integer(4), parameter :: GL_LUMINANCE6_ALPHA2_EXT = 32836
  integer(4), parameter :: GL_LUMINANCE8 = 32832
  integer(4), parameter :: GL_LUMINANCE8I_EXT = 36242
  integer(4), parameter :: GL_LUMINANCE8UI_EXT = 36224
  integer(4), parameter :: GL_LUMINANCE8_ALPHA8 = 32837
  integer(4), parameter :: GL_LUMINANCE8_ALPHA8_EXT = 32837
  integer(4), parameter :: GL_LUMINANCE8_ALPHA8_SNORM = 36886
  integer(4), parameter :: GL_LUMINANCE8_EXT = 32832
  integer(4), parameter :: GL_LUMINANCE8_SNORM = 36885
  integer(4), parameter :: GL_LUMINANCE_ALPHA = 6410
  integer(4), parameter :: GL_LUMINANCE_ALPHA16F_ARB = 34847
  integer(4), parameter :: GL_LUMINANCE_ALPHA16I_EXT = 36237
  integer(4), parameter :: GL_LUMINANCE_ALPHA16UI_EXT = 36219
  integer(4), parameter :: GL_LUMINANCE_ALPHA32F_ARB = 34841
  integer(4), parameter :: GL_LUMINANCE_ALPHA32I_EXT = 36231
  integer(4), parameter :: GL_LUMINANCE_ALPHA32UI_EXT = 36213
  integer(4), parameter :: GL_LUMINANCE_ALPHA8I_EXT = 36243
  integer(4), parameter :: GL_LUMINANCE_ALPHA8UI_EXT = 36225
  integer(4), parameter :: GL_LUMINANCE_ALPHA_FLOAT16_APPLE = 34847
  integer(4), parameter :: GL_LUMINANCE_ALPHA_FLOAT16_ATI = 34847
  integer(4), parameter :: GL_LUMINANCE_ALPHA_FLOAT32_APPLE = 34841
  integer(4), parameter :: GL_LUMINANCE_ALPHA_FLOAT32_ATI = 34841
  integer(4), parameter :: GL_LUMINANCE_ALPHA_INTEGER_EXT = 36253
  integer(4), parameter :: GL_LUMINANCE_ALPHA_SNORM = 36882
  integer(4), parameter :: GL_LUMINANCE_FLOAT16_APPLE = 34846
  integer(4), parameter :: GL_LUMINANCE_FLOAT16_ATI = 34846
  integer(4), parameter :: GL_LUMINANCE_FLOAT32_APPLE = 34840
  integer(4), parameter :: GL_LUMINANCE_FLOAT32_ATI = 34840
  integer(4), parameter :: GL_LUMINANCE_INTEGER_EXT = 36252
  integer(4), parameter :: GL_LUMINANCE_SNORM = 36881
  integer(4), parameter :: GL_MAD_ATI = 35176
  integer(4), parameter :: GL_MAGNITUDE_BIAS_NV = 34584
  integer(4), parameter :: GL_MAGNITUDE_SCALE_NV = 34578
  integer(4), parameter :: GL_MAJOR_VERSION = 33307
  integer(4), parameter :: GL_MANUAL_GENERATE_MIPMAP = 33428
  integer(4), parameter :: GL_MAP1_BINORMAL_EXT = 33862
  integer(4), parameter :: GL_MAP1_COLOR_4 = 3472
  integer(4), parameter :: GL_MAP1_GRID_DOMAIN = 3536
  integer(4), parameter :: GL_MAP1_GRID_SEGMENTS = 3537
  integer(4), parameter :: GL_MAP1_INDEX = 3473
  integer(4), parameter :: GL_MAP1_NORMAL = 3474
  integer(4), parameter :: GL_MAP1_TANGENT_EXT = 33860
  integer(4), parameter :: GL_MAP1_TEXTURE_COORD_1 = 3475
  integer(4), parameter :: GL_MAP1_TEXTURE_COORD_2 = 3476
  integer(4), parameter :: GL_MAP1_TEXTURE_COORD_3 = 3477
  integer(4), parameter :: GL_MAP1_TEXTURE_COORD_4 = 3478
  integer(4), parameter :: GL_MAP1_VERTEX_3 = 3479
  integer(4), parameter :: GL_MAP1_VERTEX_4 = 3480
  integer(4), parameter :: GL_MAP1_VERTEX_ATTRIB0_4_NV = 34400
  integer(4), parameter :: GL_MAP1_VERTEX_ATTRIB10_4_NV = 34410
  integer(4), parameter :: GL_MAP1_VERTEX_ATTRIB11_4_NV = 34411
  integer(4), parameter :: GL_MAP1_VERTEX_ATTRIB12_4_NV = 34412
  integer(4), parameter :: GL_MAP1_VERTEX_ATTRIB13_4_NV = 34413
  integer(4), parameter :: GL_MAP1_VERTEX_ATTRIB14_4_NV = 34414
  integer(4), parameter :: GL_MAP1_VERTEX_ATTRIB15_4_NV = 34415
  integer(4), parameter :: GL_MAP1_VERTEX_ATTRIB1_4_NV = 34401
  integer(4), parameter :: GL_MAP1_VERTEX_ATTRIB2_4_NV = 34402
  integer(4), parameter :: GL_MAP1_VERTEX_ATTRIB3_4_NV = 34403
  integer(4), parameter :: GL_MAP1_VERTEX_ATTRIB4_4_NV = 34404
  integer(4), parameter :: GL_MAP1_VERTEX_ATTRIB5_4_NV = 34405
  integer(4), parameter :: GL_MAP1_VERTEX_ATTRIB6_4_NV = 34406
  integer(4), parameter :: GL_MAP1_VERTEX_ATTRIB7_4_NV = 34407
  integer(4), parameter :: GL_MAP1_VERTEX_ATTRIB8_4_NV = 34408
  integer(4), parameter :: GL_MAP1_VERTEX_ATTRIB9_4_NV = 34409
  integer(4), parameter :: GL_MAP2_BINORMAL_EXT = 33863
  integer(4), parameter :: GL_MAP2_COLOR_4 = 3504
  integer(4), parameter :: GL_MAP2_GRID_DOMAIN = 3538
  integer(4), parameter :: GL_MAP2_GRID_SEGMENTS = 3539
  integer(4), parameter :: GL_MAP2_INDEX = 3505
  integer(4), parameter :: GL_MAP2_NORMAL = 3506
  integer(4), parameter :: GL_MAP2_TANGENT_EXT = 33861
  integer(4), parameter :: GL_MAP2_TEXTURE_COORD_1 = 3507
  integer(4), parameter :: GL_MAP2_TEXTURE_COORD_2 = 3508
  integer(4), parameter :: GL_MAP2_TEXTURE_COORD_3 = 3509
  integer(4), parameter :: GL_MAP2_TEXTURE_COORD_4 = 3510
  integer(4), parameter :: GL_MAP2_VERTEX_3 = 3511
  integer(4), parameter :: GL_MAP2_VERTEX_4 = 3512
  integer(4), parameter :: GL_MAP2_VERTEX_ATTRIB0_4_NV = 34416
  integer(4), parameter :: GL_MAP2_VERTEX_ATTRIB10_4_NV = 34426
  integer(4), parameter :: GL_MAP2_VERTEX_ATTRIB11_4_NV = 34427
  integer(4), parameter :: GL_MAP2_VERTEX_ATTRIB12_4_NV = 34428
  integer(4), parameter :: GL_MAP2_VERTEX_ATTRIB13_4_NV = 34429
  integer(4), parameter :: GL_MAP2_VERTEX_ATTRIB14_4_NV = 34430
  integer(4), parameter :: GL_MAP2_VERTEX_ATTRIB15_4_NV = 34431
  integer(4), parameter :: GL_MAP2_VERTEX_ATTRIB1_4_NV = 34417
  integer(4), parameter :: GL_MAP2_VERTEX_ATTRIB2_4_NV = 34418
  integer(4), parameter :: GL_MAP2_VERTEX_ATTRIB3_4_NV = 34419
  integer(4), parameter :: GL_MAP2_VERTEX_ATTRIB4_4_NV = 34420
  integer(4), parameter :: GL_MAP2_VERTEX_ATTRIB5_4_NV = 34421
  integer(4), parameter :: GL_MAP2_VERTEX_ATTRIB6_4_NV = 34422
  integer(4), parameter :: GL_MAP2_VERTEX_ATTRIB7_4_NV = 34423
  integer(4), parameter :: GL_MAP2_VERTEX_ATTRIB8_4_NV = 34424
  integer(4), parameter :: GL_MAP2_VERTEX_ATTRIB9_4_NV = 34425
  integer(4), parameter :: GL_MAP_ATTRIB_U_ORDER_NV = 34499
  integer(4), parameter :: GL_MAP_ATTRIB_V_ORDER_NV = 34500
  integer(4), parameter :: GL_MAP_COHERENT_BIT = 128
  integer(4), parameter :: GL_MAP_COLOR = 3344
  integer(4), parameter :: GL_MAP_FLUSH_EXPLICIT_BIT = 16
  integer(4), parameter :: GL_MAP_INVALIDATE_BUFFER_BIT = 8
  integer(4), parameter :: GL_MAP_INVALIDATE_RANGE_BIT = 4
  integer(4), parameter :: GL_MAP_PERSISTENT_BIT = 64
  integer(4), parameter :: GL_MAP_READ_BIT = 1
  integer(4), parameter :: GL_MAP_STENCIL = 3345
  integer(4), parameter :: GL_MAP_TESSELLATION_NV = 34498
  integer(4), parameter :: GL_MAP_UNSYNCHRONIZED_BIT = 32
  integer(4), parameter :: GL_MAP_WRITE_BIT = 2
  integer(4), parameter :: GL_MATERIAL_SIDE_HINT_PGI = 107052
  integer(4), parameter :: GL_MATRIX0_ARB = 35008
  integer(4), parameter :: GL_MATRIX0_NV = 34352
  integer(4), parameter :: GL_MATRIX10_ARB = 35018
  integer(4), parameter :: GL_MATRIX11_ARB = 35019
  integer(4), parameter :: GL_MATRIX12_ARB = 35020
  integer(4), parameter :: GL_MATRIX13_ARB = 35021
  integer(4), parameter :: GL_MATRIX14_ARB = 35022
  integer(4), parameter :: GL_MATRIX15_ARB = 35023
  integer(4), parameter :: GL_MATRIX16_ARB = 35024
  integer(4), parameter :: GL_MATRIX17_ARB = 35025
  integer(4), parameter :: GL_MATRIX18_ARB = 35026
  integer(4), parameter :: GL_MATRIX19_ARB = 35027
  integer(4), parameter :: GL_MATRIX1_ARB = 35009
  integer(4), parameter :: GL_MATRIX1_NV = 34353
  integer(4), parameter :: GL_MATRIX20_ARB = 35028
  integer(4), parameter :: GL_MATRIX21_ARB = 35029
  integer(4), parameter :: GL_MATRIX22_ARB = 35030
  integer(4), parameter :: GL_MATRIX23_ARB = 35031
  integer(4), parameter :: GL_MATRIX24_ARB = 35032
  integer(4), parameter :: GL_MATRIX25_ARB = 35033
  integer(4), parameter :: GL_MATRIX26_ARB = 35034
  integer(4), parameter :: GL_MATRIX27_ARB = 35035
  integer(4), parameter :: GL_MATRIX28_ARB = 35036
  integer(4), parameter :: GL_MATRIX29_ARB = 35037
  integer(4), parameter :: GL_MATRIX2_ARB = 35010
  integer(4), parameter :: GL_MATRIX2_NV = 34354
  integer(4), parameter :: GL_MATRIX30_ARB = 35038
  integer(4), parameter :: GL_MATRIX31_ARB = 35039
  integer(4), parameter :: GL_MATRIX3_ARB = 35011
  integer(4), parameter :: GL_MATRIX3_NV = 34355
  integer(4), parameter :: GL_MATRIX4_ARB = 35012
  integer(4), parameter :: GL_MATRIX4_NV = 34356
  integer(4), parameter :: GL_MATRIX5_ARB = 35013
  integer(4), parameter :: GL_MATRIX5_NV = 34357
  integer(4), parameter :: GL_MATRIX6_ARB = 35014
  integer(4), parameter :: GL_MATRIX6_NV = 34358
  integer(4), parameter :: GL_MATRIX7_ARB = 35015
  integer(4), parameter :: GL_MATRIX7_NV = 34359
  integer(4), parameter :: GL_MATRIX8_ARB = 35016
  integer(4), parameter :: GL_MATRIX9_ARB = 35017
  integer(4), parameter :: GL_MATRIX_EXT = 34752
  integer(4), parameter :: GL_MATRIX_INDEX_ARRAY_ARB = 34884
  integer(4), parameter :: GL_MATRIX_INDEX_ARRAY_POINTER_ARB = 34889
  integer(4), parameter :: GL_MATRIX_INDEX_ARRAY_SIZE_ARB = 34886
  integer(4), parameter :: GL_MATRIX_INDEX_ARRAY_STRIDE_ARB = 34888
  integer(4), parameter :: GL_MATRIX_INDEX_ARRAY_TYPE_ARB = 34887
  integer(4), parameter :: GL_MATRIX_MODE = 2976
  integer(4), parameter :: GL_MATRIX_PALETTE_ARB = 34880
  integer(4), parameter :: GL_MATRIX_STRIDE = 37631
  integer(4), parameter :: GL_MAT_AMBIENT_AND_DIFFUSE_BIT_PGI = 2097152
  integer(4), parameter :: GL_MAT_AMBIENT_BIT_PGI = 1048576
  integer(4), parameter :: GL_MAT_COLOR_INDEXES_BIT_PGI = 16777216
  integer(4), parameter :: GL_MAT_DIFFUSE_BIT_PGI = 4194304
  integer(4), parameter :: GL_MAT_EMISSION_BIT_PGI = 8388608
  integer(4), parameter :: GL_MAT_SHININESS_BIT_PGI = 33554432
  integer(4), parameter :: GL_MAT_SPECULAR_BIT_PGI = 67108864
  integer(4), parameter :: GL_MAX = 32776
  integer(4), parameter :: GL_MAX_3D_TEXTURE_SIZE = 32883
  integer(4), parameter :: GL_MAX_3D_TEXTURE_SIZE_EXT = 32883
  integer(4), parameter :: GL_MAX_4D_TEXTURE_SIZE_SGIS = 33080
  integer(4), parameter :: GL_MAX_ACTIVE_LIGHTS_SGIX = 33797
  integer(4), parameter :: GL_MAX_ARRAY_TEXTURE_LAYERS = 35071
  integer(4), parameter :: GL_MAX_ARRAY_TEXTURE_LAYERS_EXT = 35071
  integer(4), parameter :: GL_MAX_ASYNC_DRAW_PIXELS_SGIX = 33632
  integer(4), parameter :: GL_MAX_ASYNC_HISTOGRAM_SGIX = 33581
  integer(4), parameter :: GL_MAX_ASYNC_READ_PIXELS_SGIX = 33633
  integer(4), parameter :: GL_MAX_ASYNC_TEX_IMAGE_SGIX = 33631
  integer(4), parameter :: GL_MAX_ATOMIC_COUNTER_BUFFER_BINDINGS = 37596
  integer(4), parameter :: GL_MAX_ATOMIC_COUNTER_BUFFER_SIZE = 37592
  integer(4), parameter :: GL_MAX_ATTRIB_STACK_DEPTH = 3381
  integer(4), parameter :: GL_MAX_BINDABLE_UNIFORM_SIZE_EXT = 36333
  integer(4), parameter :: GL_MAX_CLIENT_ATTRIB_STACK_DEPTH = 3387
  integer(4), parameter :: GL_MAX_CLIPMAP_DEPTH_SGIX = 33143
  integer(4), parameter :: GL_MAX_CLIPMAP_VIRTUAL_DEPTH_SGIX = 33144
  integer(4), parameter :: GL_MAX_CLIP_DISTANCES = 3378
  integer(4), parameter :: GL_MAX_CLIP_PLANES = 3378
  integer(4), parameter :: GL_MAX_COARSE_FRAGMENT_SAMPLES_NV = 38239
  integer(4), parameter :: GL_MAX_COLOR_ATTACHMENTS = 36063
  integer(4), parameter :: GL_MAX_COLOR_ATTACHMENTS_EXT = 36063
  integer(4), parameter :: GL_MAX_COLOR_FRAMEBUFFER_SAMPLES_AMD = 37299
  integer(4), parameter :: GL_MAX_COLOR_FRAMEBUFFER_STORAGE_SAMPLES_AMD = 37300
  integer(4), parameter :: GL_MAX_COLOR_MATRIX_STACK_DEPTH = 32947
  integer(4), parameter :: GL_MAX_COLOR_MATRIX_STACK_DEPTH_SGI = 32947
  integer(4), parameter :: GL_MAX_COLOR_TEXTURE_SAMPLES = 37134
  integer(4), parameter :: GL_MAX_COMBINED_ATOMIC_COUNTERS = 37591
  integer(4), parameter :: GL_MAX_COMBINED_ATOMIC_COUNTER_BUFFERS = 37585
  integer(4), parameter :: GL_MAX_COMBINED_CLIP_AND_CULL_DISTANCES = 33530
  integer(4), parameter :: GL_MAX_COMBINED_COMPUTE_UNIFORM_COMPONENTS = 33382
  integer(4), parameter :: GL_MAX_COMBINED_DIMENSIONS = 33410
  integer(4), parameter :: GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS = 35379
  integer(4), parameter :: GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS = 35378
  integer(4), parameter :: GL_MAX_COMBINED_IMAGE_UNIFORMS = 37071
  integer(4), parameter :: GL_MAX_COMBINED_IMAGE_UNITS_AND_FRAGMENT_OUTPUTS = 36665
  integer(4), parameter :: GL_MAX_COMBINED_IMAGE_UNITS_AND_FRAGMENT_OUTPUTS_EXT = 36665
  integer(4), parameter :: GL_MAX_COMBINED_MESH_UNIFORM_COMPONENTS_NV = 36455
  integer(4), parameter :: GL_MAX_COMBINED_SHADER_OUTPUT_RESOURCES = 36665
  integer(4), parameter :: GL_MAX_COMBINED_SHADER_STORAGE_BLOCKS = 37084
  integer(4), parameter :: GL_MAX_COMBINED_TASK_UNIFORM_COMPONENTS_NV = 36463
  integer(4), parameter :: GL_MAX_COMBINED_TESS_CONTROL_UNIFORM_COMPONENTS = 36382
  integer(4), parameter :: GL_MAX_COMBINED_TESS_EVALUATION_UNIFORM_COMPONENTS = 36383
  integer(4), parameter :: GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS = 35661
  integer(4), parameter :: GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS_ARB = 35661
  integer(4), parameter :: GL_MAX_COMBINED_UNIFORM_BLOCKS = 35374
  integer(4), parameter :: GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS = 35377
  integer(4), parameter :: GL_MAX_COMPUTE_ATOMIC_COUNTERS = 33381
  integer(4), parameter :: GL_MAX_COMPUTE_ATOMIC_COUNTER_BUFFERS = 33380
  integer(4), parameter :: GL_MAX_COMPUTE_FIXED_GROUP_INVOCATIONS_ARB = 37099
  integer(4), parameter :: GL_MAX_COMPUTE_FIXED_GROUP_SIZE_ARB = 37311
  integer(4), parameter :: GL_MAX_COMPUTE_IMAGE_UNIFORMS = 37309
  integer(4), parameter :: GL_MAX_COMPUTE_SHADER_STORAGE_BLOCKS = 37083
  integer(4), parameter :: GL_MAX_COMPUTE_SHARED_MEMORY_SIZE = 33378
  integer(4), parameter :: GL_MAX_COMPUTE_TEXTURE_IMAGE_UNITS = 37308
  integer(4), parameter :: GL_MAX_COMPUTE_UNIFORM_BLOCKS = 37307
  integer(4), parameter :: GL_MAX_COMPUTE_UNIFORM_COMPONENTS = 33379
  integer(4), parameter :: GL_MAX_COMPUTE_VARIABLE_GROUP_INVOCATIONS_ARB = 37700
  integer(4), parameter :: GL_MAX_COMPUTE_VARIABLE_GROUP_SIZE_ARB = 37701
  integer(4), parameter :: GL_MAX_COMPUTE_WORK_GROUP_COUNT = 37310
  integer(4), parameter :: GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS = 37099
  integer(4), parameter :: GL_MAX_COMPUTE_WORK_GROUP_SIZE = 37311
  integer(4), parameter :: GL_MAX_CONVOLUTION_HEIGHT = 32795
  integer(4), parameter :: GL_MAX_CONVOLUTION_HEIGHT_EXT = 32795
  integer(4), parameter :: GL_MAX_CONVOLUTION_WIDTH = 32794
  integer(4), parameter :: GL_MAX_CONVOLUTION_WIDTH_EXT = 32794
  integer(4), parameter :: GL_MAX_CUBE_MAP_TEXTURE_SIZE = 34076
  integer(4), parameter :: GL_MAX_CUBE_MAP_TEXTURE_SIZE_ARB = 34076
  integer(4), parameter :: GL_MAX_CUBE_MAP_TEXTURE_SIZE_EXT = 34076
  integer(4), parameter :: GL_MAX_CULL_DISTANCES = 33529
  integer(4), parameter :: GL_MAX_DEBUG_GROUP_STACK_DEPTH = 33388
  integer(4), parameter :: GL_MAX_DEBUG_LOGGED_MESSAGES = 37188
  integer(4), parameter :: GL_MAX_DEBUG_LOGGED_MESSAGES_AMD = 37188
  integer(4), parameter :: GL_MAX_DEBUG_LOGGED_MESSAGES_ARB = 37188
  integer(4), parameter :: GL_MAX_DEBUG_MESSAGE_LENGTH = 37187
  integer(4), parameter :: GL_MAX_DEBUG_MESSAGE_LENGTH_AMD = 37187
  integer(4), parameter :: GL_MAX_DEBUG_MESSAGE_LENGTH_ARB = 37187
  integer(4), parameter :: GL_MAX_DEEP_3D_TEXTURE_DEPTH_NV = 37073
  integer(4), parameter :: GL_MAX_DEEP_3D_TEXTURE_WIDTH_HEIGHT_NV = 37072
  integer(4), parameter :: GL_MAX_DEFORMATION_ORDER_SGIX = 33175
  integer(4), parameter :: GL_MAX_DEPTH = 33408
  integer(4), parameter :: GL_MAX_DEPTH_STENCIL_FRAMEBUFFER_SAMPLES_AMD = 37301
  integer(4), parameter :: GL_MAX_DEPTH_TEXTURE_SAMPLES = 37135
  integer(4), parameter :: GL_MAX_DETACHED_BUFFERS_NV = 38317
  integer(4), parameter :: GL_MAX_DETACHED_TEXTURES_NV = 38316
  integer(4), parameter :: GL_MAX_DRAW_BUFFERS = 34852
  integer(4), parameter :: GL_MAX_DRAW_BUFFERS_ARB = 34852
  integer(4), parameter :: GL_MAX_DRAW_BUFFERS_ATI = 34852
  integer(4), parameter :: GL_MAX_DRAW_MESH_TASKS_COUNT_NV = 38205
  integer(4), parameter :: GL_MAX_DUAL_SOURCE_DRAW_BUFFERS = 35068
  integer(4), parameter :: GL_MAX_ELEMENTS_INDICES = 33001
  integer(4), parameter :: GL_MAX_ELEMENTS_INDICES_EXT = 33001
  integer(4), parameter :: GL_MAX_ELEMENTS_VERTICES = 33000
  integer(4), parameter :: GL_MAX_ELEMENTS_VERTICES_EXT = 33000
  integer(4), parameter :: GL_MAX_ELEMENT_INDEX = 36203
  integer(4), parameter :: GL_MAX_EVAL_ORDER = 3376
  integer(4), parameter :: GL_MAX_EXT = 32776
  integer(4), parameter :: GL_MAX_FOG_FUNC_POINTS_SGIS = 33068
  integer(4), parameter :: GL_MAX_FRAGMENT_ATOMIC_COUNTERS = 37590
  integer(4), parameter :: GL_MAX_FRAGMENT_ATOMIC_COUNTER_BUFFERS = 37584
  integer(4), parameter :: GL_MAX_FRAGMENT_BINDABLE_UNIFORMS_EXT = 36323
  integer(4), parameter :: GL_MAX_FRAGMENT_IMAGE_UNIFORMS = 37070
  integer(4), parameter :: GL_MAX_FRAGMENT_INPUT_COMPONENTS = 37157
  integer(4), parameter :: GL_MAX_FRAGMENT_INTERPOLATION_OFFSET = 36444
  integer(4), parameter :: GL_MAX_FRAGMENT_INTERPOLATION_OFFSET_NV = 36444
  integer(4), parameter :: GL_MAX_FRAGMENT_LIGHTS_SGIX = 33796
  integer(4), parameter :: GL_MAX_FRAGMENT_PROGRAM_LOCAL_PARAMETERS_NV = 34920
  integer(4), parameter :: GL_MAX_FRAGMENT_SHADER_STORAGE_BLOCKS = 37082
  integer(4), parameter :: GL_MAX_FRAGMENT_UNIFORM_BLOCKS = 35373
  integer(4), parameter :: GL_MAX_FRAGMENT_UNIFORM_COMPONENTS = 35657
  integer(4), parameter :: GL_MAX_FRAGMENT_UNIFORM_COMPONENTS_ARB = 35657
  integer(4), parameter :: GL_MAX_FRAGMENT_UNIFORM_VECTORS = 36349
  integer(4), parameter :: GL_MAX_FRAMEBUFFER_HEIGHT = 37654
  integer(4), parameter :: GL_MAX_FRAMEBUFFER_LAYERS = 37655
  integer(4), parameter :: GL_MAX_FRAMEBUFFER_SAMPLES = 37656
  integer(4), parameter :: GL_MAX_FRAMEBUFFER_WIDTH = 37653
  integer(4), parameter :: GL_MAX_FRAMEZOOM_FACTOR_SGIX = 33165
  integer(4), parameter :: GL_MAX_GENERAL_COMBINERS_NV = 34125
  integer(4), parameter :: GL_MAX_GEOMETRY_ATOMIC_COUNTERS = 37589
  integer(4), parameter :: GL_MAX_GEOMETRY_ATOMIC_COUNTER_BUFFERS = 37583
  integer(4), parameter :: GL_MAX_GEOMETRY_BINDABLE_UNIFORMS_EXT = 36324
  integer(4), parameter :: GL_MAX_GEOMETRY_IMAGE_UNIFORMS = 37069
  integer(4), parameter :: GL_MAX_GEOMETRY_INPUT_COMPONENTS = 37155
  integer(4), parameter :: GL_MAX_GEOMETRY_OUTPUT_COMPONENTS = 37156
  integer(4), parameter :: GL_MAX_GEOMETRY_OUTPUT_VERTICES = 36320
  integer(4), parameter :: GL_MAX_GEOMETRY_OUTPUT_VERTICES_ARB = 36320
  integer(4), parameter :: GL_MAX_GEOMETRY_OUTPUT_VERTICES_EXT = 36320
  integer(4), parameter :: GL_MAX_GEOMETRY_PROGRAM_INVOCATIONS_NV = 36442
  integer(4), parameter :: GL_MAX_GEOMETRY_SHADER_INVOCATIONS = 36442
  integer(4), parameter :: GL_MAX_GEOMETRY_SHADER_STORAGE_BLOCKS = 37079
  integer(4), parameter :: GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS = 35881
  integer(4), parameter :: GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS_ARB = 35881
  integer(4), parameter :: GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS_EXT = 35881
  integer(4), parameter :: GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS = 36321
  integer(4), parameter :: GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS_ARB = 36321
  integer(4), parameter :: GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS_EXT = 36321
  integer(4), parameter :: GL_MAX_GEOMETRY_UNIFORM_BLOCKS = 35372
  integer(4), parameter :: GL_MAX_GEOMETRY_UNIFORM_COMPONENTS = 36319
  integer(4), parameter :: GL_MAX_GEOMETRY_UNIFORM_COMPONENTS_ARB = 36319
  integer(4), parameter :: GL_MAX_GEOMETRY_UNIFORM_COMPONENTS_EXT = 36319
  integer(4), parameter :: GL_MAX_GEOMETRY_VARYING_COMPONENTS_ARB = 36317
  integer(4), parameter :: GL_MAX_GEOMETRY_VARYING_COMPONENTS_EXT = 36317
  integer(4), parameter :: GL_MAX_HEIGHT = 33407
  integer(4), parameter :: GL_MAX_IMAGE_SAMPLES = 36973
  integer(4), parameter :: GL_MAX_IMAGE_SAMPLES_EXT = 36973
  integer(4), parameter :: GL_MAX_IMAGE_UNITS = 36664
  integer(4), parameter :: GL_MAX_IMAGE_UNITS_EXT = 36664
  integer(4), parameter :: GL_MAX_INTEGER_SAMPLES = 37136
  integer(4), parameter :: GL_MAX_LABEL_LENGTH = 33512
  integer(4), parameter :: GL_MAX_LAYERS = 33409
  integer(4), parameter :: GL_MAX_LGPU_GPUS_NVX = 37562
  integer(4), parameter :: GL_MAX_LIGHTS = 3377
  integer(4), parameter :: GL_MAX_LIST_NESTING = 2865
  integer(4), parameter :: GL_MAX_MAP_TESSELLATION_NV = 34518
  integer(4), parameter :: GL_MAX_MATRIX_PALETTE_STACK_DEPTH_ARB = 34881
  integer(4), parameter :: GL_MAX_MESH_ATOMIC_COUNTERS_NV = 36453
  integer(4), parameter :: GL_MAX_MESH_ATOMIC_COUNTER_BUFFERS_NV = 36452
  integer(4), parameter :: GL_MAX_MESH_IMAGE_UNIFORMS_NV = 36450
  integer(4), parameter :: GL_MAX_MESH_OUTPUT_PRIMITIVES_NV = 38201
  integer(4), parameter :: GL_MAX_MESH_OUTPUT_VERTICES_NV = 38200
  integer(4), parameter :: GL_MAX_MESH_SHADER_STORAGE_BLOCKS_NV = 36454
  integer(4), parameter :: GL_MAX_MESH_TEXTURE_IMAGE_UNITS_NV = 36449
  integer(4), parameter :: GL_MAX_MESH_TOTAL_MEMORY_SIZE_NV = 38198
  integer(4), parameter :: GL_MAX_MESH_UNIFORM_BLOCKS_NV = 36448
  integer(4), parameter :: GL_MAX_MESH_UNIFORM_COMPONENTS_NV = 36451
  integer(4), parameter :: GL_MAX_MESH_VIEWS_NV = 38231
  integer(4), parameter :: GL_MAX_MESH_WORK_GROUP_INVOCATIONS_NV = 38306
  integer(4), parameter :: GL_MAX_MESH_WORK_GROUP_SIZE_NV = 38203
  integer(4), parameter :: GL_MAX_MODELVIEW_STACK_DEPTH = 3382
  integer(4), parameter :: GL_MAX_MULTISAMPLE_COVERAGE_MODES_NV = 36369
  integer(4), parameter :: GL_MAX_NAME_LENGTH = 37622
  integer(4), parameter :: GL_MAX_NAME_STACK_DEPTH = 3383
  integer(4), parameter :: GL_MAX_NUM_ACTIVE_VARIABLES = 37623
  integer(4), parameter :: GL_MAX_NUM_COMPATIBLE_SUBROUTINES = 37624
  integer(4), parameter :: GL_MAX_OPTIMIZED_VERTEX_SHADER_INSTRUCTIONS_EXT = 34762
  integer(4), parameter :: GL_MAX_OPTIMIZED_VERTEX_SHADER_INVARIANTS_EXT = 34765
  integer(4), parameter :: GL_MAX_OPTIMIZED_VERTEX_SHADER_LOCALS_EXT = 34766
  integer(4), parameter :: GL_MAX_OPTIMIZED_VERTEX_SHADER_LOCAL_CONSTANTS_EXT = 34764
  integer(4), parameter :: GL_MAX_OPTIMIZED_VERTEX_SHADER_VARIANTS_EXT = 34763
  integer(4), parameter :: GL_MAX_PALETTE_MATRICES_ARB = 34882
  integer(4), parameter :: GL_MAX_PATCH_VERTICES = 36477
  integer(4), parameter :: GL_MAX_PIXEL_MAP_TABLE = 3380
  integer(4), parameter :: GL_MAX_PIXEL_TRANSFORM_2D_STACK_DEPTH_EXT = 33591
  integer(4), parameter :: GL_MAX_PN_TRIANGLES_TESSELATION_LEVEL_ATI = 34801
  integer(4), parameter :: GL_MAX_PROGRAM_ADDRESS_REGISTERS_ARB = 34993
  integer(4), parameter :: GL_MAX_PROGRAM_ALU_INSTRUCTIONS_ARB = 34827
  integer(4), parameter :: GL_MAX_PROGRAM_ATTRIBS_ARB = 34989
  integer(4), parameter :: GL_MAX_PROGRAM_ATTRIB_COMPONENTS_NV = 35080
  integer(4), parameter :: GL_MAX_PROGRAM_CALL_DEPTH_NV = 35061
  integer(4), parameter :: GL_MAX_PROGRAM_ENV_PARAMETERS_ARB = 34997
  integer(4), parameter :: GL_MAX_PROGRAM_EXEC_INSTRUCTIONS_NV = 35060
  integer(4), parameter :: GL_MAX_PROGRAM_GENERIC_ATTRIBS_NV = 36261
  integer(4), parameter :: GL_MAX_PROGRAM_GENERIC_RESULTS_NV = 36262
  integer(4), parameter :: GL_MAX_PROGRAM_IF_DEPTH_NV = 35062
  integer(4), parameter :: GL_MAX_PROGRAM_INSTRUCTIONS_ARB = 34977
  integer(4), parameter :: GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB = 34996
  integer(4), parameter :: GL_MAX_PROGRAM_LOOP_COUNT_NV = 35064
  integer(4), parameter :: GL_MAX_PROGRAM_LOOP_DEPTH_NV = 35063
  integer(4), parameter :: GL_MAX_PROGRAM_MATRICES_ARB = 34351
  integer(4), parameter :: GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB = 34350
  integer(4), parameter :: GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB = 34995
  integer(4), parameter :: GL_MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB = 34830
  integer(4), parameter :: GL_MAX_PROGRAM_NATIVE_ATTRIBS_ARB = 34991
  integer(4), parameter :: GL_MAX_PROGRAM_NATIVE_INSTRUCTIONS_ARB = 34979
  integer(4), parameter :: GL_MAX_PROGRAM_NATIVE_PARAMETERS_ARB = 34987
  integer(4), parameter :: GL_MAX_PROGRAM_NATIVE_TEMPORARIES_ARB = 34983
  integer(4), parameter :: GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB = 34832
  integer(4), parameter :: GL_MAX_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB = 34831
  integer(4), parameter :: GL_MAX_PROGRAM_OUTPUT_VERTICES_NV = 35879
  integer(4), parameter :: GL_MAX_PROGRAM_PARAMETERS_ARB = 34985
  integer(4), parameter :: GL_MAX_PROGRAM_PARAMETER_BUFFER_BINDINGS_NV = 36256
  integer(4), parameter :: GL_MAX_PROGRAM_PARAMETER_BUFFER_SIZE_NV = 36257
  integer(4), parameter :: GL_MAX_PROGRAM_PATCH_ATTRIBS_NV = 34520
  integer(4), parameter :: GL_MAX_PROGRAM_RESULT_COMPONENTS_NV = 35081
  integer(4), parameter :: GL_MAX_PROGRAM_SUBROUTINE_NUM_NV = 36677
  integer(4), parameter :: GL_MAX_PROGRAM_SUBROUTINE_PARAMETERS_NV = 36676
  integer(4), parameter :: GL_MAX_PROGRAM_TEMPORARIES_ARB = 34981
  integer(4), parameter :: GL_MAX_PROGRAM_TEXEL_OFFSET = 35077
  integer(4), parameter :: GL_MAX_PROGRAM_TEXEL_OFFSET_EXT = 35077
  integer(4), parameter :: GL_MAX_PROGRAM_TEXEL_OFFSET_NV = 35077
  integer(4), parameter :: GL_MAX_PROGRAM_TEXTURE_GATHER_COMPONENTS_ARB = 36767
  integer(4), parameter :: GL_MAX_PROGRAM_TEXTURE_GATHER_OFFSET = 36447
  integer(4), parameter :: GL_MAX_PROGRAM_TEXTURE_GATHER_OFFSET_ARB = 36447
  integer(4), parameter :: GL_MAX_PROGRAM_TEXTURE_GATHER_OFFSET_NV = 36447
  integer(4), parameter :: GL_MAX_PROGRAM_TEX_INDIRECTIONS_ARB = 34829
  integer(4), parameter :: GL_MAX_PROGRAM_TEX_INSTRUCTIONS_ARB = 34828
  integer(4), parameter :: GL_MAX_PROGRAM_TOTAL_OUTPUT_COMPONENTS_NV = 35880
  integer(4), parameter :: GL_MAX_PROJECTION_STACK_DEPTH = 3384
  integer(4), parameter :: GL_MAX_RASTER_SAMPLES_EXT = 37673
  integer(4), parameter :: GL_MAX_RATIONAL_EVAL_ORDER_NV = 34519
  integer(4), parameter :: GL_MAX_RECTANGLE_TEXTURE_SIZE = 34040
  integer(4), parameter :: GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB = 34040
  integer(4), parameter :: GL_MAX_RECTANGLE_TEXTURE_SIZE_NV = 34040
  integer(4), parameter :: GL_MAX_RENDERBUFFER_SIZE = 34024
  integer(4), parameter :: GL_MAX_RENDERBUFFER_SIZE_EXT = 34024
  integer(4), parameter :: GL_MAX_SAMPLES = 36183
  integer(4), parameter :: GL_MAX_SAMPLES_EXT = 36183
  integer(4), parameter :: GL_MAX_SAMPLE_MASK_WORDS = 36441
  integer(4), parameter :: GL_MAX_SAMPLE_MASK_WORDS_NV = 36441
  integer(4), parameter :: GL_MAX_SERVER_WAIT_TIMEOUT = 37137
  integer(4), parameter :: GL_MAX_SHADER_BUFFER_ADDRESS_NV = 36661
  integer(4), parameter :: GL_MAX_SHADER_COMPILER_THREADS_ARB = 37296
  integer(4), parameter :: GL_MAX_SHADER_COMPILER_THREADS_KHR = 37296
  integer(4), parameter :: GL_MAX_SHADER_STORAGE_BLOCK_SIZE = 37086
  integer(4), parameter :: GL_MAX_SHADER_STORAGE_BUFFER_BINDINGS = 37085
  integer(4), parameter :: GL_MAX_SHININESS_NV = 34052
  integer(4), parameter :: GL_MAX_SPARSE_3D_TEXTURE_SIZE_AMD = 37273
  integer(4), parameter :: GL_MAX_SPARSE_3D_TEXTURE_SIZE_ARB = 37273
  integer(4), parameter :: GL_MAX_SPARSE_ARRAY_TEXTURE_LAYERS = 37274
  integer(4), parameter :: GL_MAX_SPARSE_ARRAY_TEXTURE_LAYERS_ARB = 37274
  integer(4), parameter :: GL_MAX_SPARSE_TEXTURE_SIZE_AMD = 37272
  integer(4), parameter :: GL_MAX_SPARSE_TEXTURE_SIZE_ARB = 37272
  integer(4), parameter :: GL_MAX_SPOT_EXPONENT_NV = 34053
  integer(4), parameter :: GL_MAX_SUBPIXEL_PRECISION_BIAS_BITS_NV = 37705
  integer(4), parameter :: GL_MAX_SUBROUTINES = 36327
  integer(4), parameter :: GL_MAX_SUBROUTINE_UNIFORM_LOCATIONS = 36328
  integer(4), parameter :: GL_MAX_TASK_ATOMIC_COUNTERS_NV = 36461
  integer(4), parameter :: GL_MAX_TASK_ATOMIC_COUNTER_BUFFERS_NV = 36460
  integer(4), parameter :: GL_MAX_TASK_IMAGE_UNIFORMS_NV = 36458
  integer(4), parameter :: GL_MAX_TASK_OUTPUT_COUNT_NV = 38202
  integer(4), parameter :: GL_MAX_TASK_SHADER_STORAGE_BLOCKS_NV = 36462
  integer(4), parameter :: GL_MAX_TASK_TEXTURE_IMAGE_UNITS_NV = 36457
  integer(4), parameter :: GL_MAX_TASK_TOTAL_MEMORY_SIZE_NV = 38199
  integer(4), parameter :: GL_MAX_TASK_UNIFORM_BLOCKS_NV = 36456
  integer(4), parameter :: GL_MAX_TASK_UNIFORM_COMPONENTS_NV = 36459
  integer(4), parameter :: GL_MAX_TASK_WORK_GROUP_INVOCATIONS_NV = 38307
  integer(4), parameter :: GL_MAX_TASK_WORK_GROUP_SIZE_NV = 38204
  integer(4), parameter :: GL_MAX_TESS_CONTROL_ATOMIC_COUNTERS = 37587
  integer(4), parameter :: GL_MAX_TESS_CONTROL_ATOMIC_COUNTER_BUFFERS = 37581
  integer(4), parameter :: GL_MAX_TESS_CONTROL_IMAGE_UNIFORMS = 37067
  integer(4), parameter :: GL_MAX_TESS_CONTROL_INPUT_COMPONENTS = 34924
  integer(4), parameter :: GL_MAX_TESS_CONTROL_OUTPUT_COMPONENTS = 36483
  integer(4), parameter :: GL_MAX_TESS_CONTROL_SHADER_STORAGE_BLOCKS = 37080
  integer(4), parameter :: GL_MAX_TESS_CONTROL_TEXTURE_IMAGE_UNITS = 36481
  integer(4), parameter :: GL_MAX_TESS_CONTROL_TOTAL_OUTPUT_COMPONENTS = 36485
  integer(4), parameter :: GL_MAX_TESS_CONTROL_UNIFORM_BLOCKS = 36489
  integer(4), parameter :: GL_MAX_TESS_CONTROL_UNIFORM_COMPONENTS = 36479
  integer(4), parameter :: GL_MAX_TESS_EVALUATION_ATOMIC_COUNTERS = 37588
  integer(4), parameter :: GL_MAX_TESS_EVALUATION_ATOMIC_COUNTER_BUFFERS = 37582
  integer(4), parameter :: GL_MAX_TESS_EVALUATION_IMAGE_UNIFORMS = 37068
  integer(4), parameter :: GL_MAX_TESS_EVALUATION_INPUT_COMPONENTS = 34925
  integer(4), parameter :: GL_MAX_TESS_EVALUATION_OUTPUT_COMPONENTS = 36486
  integer(4), parameter :: GL_MAX_TESS_EVALUATION_SHADER_STORAGE_BLOCKS = 37081
  integer(4), parameter :: GL_MAX_TESS_EVALUATION_TEXTURE_IMAGE_UNITS = 36482
  integer(4), parameter :: GL_MAX_TESS_EVALUATION_UNIFORM_BLOCKS = 36490
  integer(4), parameter :: GL_MAX_TESS_EVALUATION_UNIFORM_COMPONENTS = 36480
  integer(4), parameter :: GL_MAX_TESS_GEN_LEVEL = 36478
  integer(4), parameter :: GL_MAX_TESS_PATCH_COMPONENTS = 36484
  integer(4), parameter :: GL_MAX_TEXTURE_BUFFER_SIZE = 35883
  integer(4), parameter :: GL_MAX_TEXTURE_BUFFER_SIZE_ARB = 35883
  integer(4), parameter :: GL_MAX_TEXTURE_BUFFER_SIZE_EXT = 35883
  integer(4), parameter :: GL_MAX_TEXTURE_COORDS = 34929
  integer(4), parameter :: GL_MAX_TEXTURE_COORDS_ARB = 34929
  integer(4), parameter :: GL_MAX_TEXTURE_COORDS_NV = 34929
  integer(4), parameter :: GL_MAX_TEXTURE_IMAGE_UNITS = 34930
  integer(4), parameter :: GL_MAX_TEXTURE_IMAGE_UNITS_ARB = 34930
  integer(4), parameter :: GL_MAX_TEXTURE_IMAGE_UNITS_NV = 34930
  integer(4), parameter :: GL_MAX_TEXTURE_LOD_BIAS = 34045
  integer(4), parameter :: GL_MAX_TEXTURE_LOD_BIAS_EXT = 34045
  integer(4), parameter :: GL_MAX_TEXTURE_MAX_ANISOTROPY = 34047
  integer(4), parameter :: GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT = 34047
  integer(4), parameter :: GL_MAX_TEXTURE_SIZE = 3379
  integer(4), parameter :: GL_MAX_TEXTURE_STACK_DEPTH = 3385
  integer(4), parameter :: GL_MAX_TEXTURE_UNITS = 34018
  integer(4), parameter :: GL_MAX_TEXTURE_UNITS_ARB = 34018
  integer(4), parameter :: GL_MAX_TRACK_MATRICES_NV = 34351
  integer(4), parameter :: GL_MAX_TRACK_MATRIX_STACK_DEPTH_NV = 34350
  integer(4), parameter :: GL_MAX_TRANSFORM_FEEDBACK_BUFFERS = 36464
  integer(4), parameter :: GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS = 35978
  integer(4), parameter :: GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS_EXT = 35978
  integer(4), parameter :: GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS_NV = 35978
  integer(4), parameter :: GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS = 35979
  integer(4), parameter :: GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS_EXT = 35979
  integer(4), parameter :: GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS_NV = 35979
  integer(4), parameter :: GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS = 35968
  integer(4), parameter :: GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS_EXT = 35968
  integer(4), parameter :: GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS_NV = 35968
  integer(4), parameter :: GL_MAX_UNIFORM_BLOCK_SIZE = 35376
  integer(4), parameter :: GL_MAX_UNIFORM_BUFFER_BINDINGS = 35375
  integer(4), parameter :: GL_MAX_UNIFORM_LOCATIONS = 33390
  integer(4), parameter :: GL_MAX_VARYING_COMPONENTS = 35659
  integer(4), parameter :: GL_MAX_VARYING_COMPONENTS_EXT = 35659
  integer(4), parameter :: GL_MAX_VARYING_FLOATS = 35659
  integer(4), parameter :: GL_MAX_VARYING_FLOATS_ARB = 35659
  integer(4), parameter :: GL_MAX_VARYING_VECTORS = 36348
  integer(4), parameter :: GL_MAX_VERTEX_ARRAY_RANGE_ELEMENT_NV = 34080
  integer(4), parameter :: GL_MAX_VERTEX_ATOMIC_COUNTERS = 37586
  integer(4), parameter :: GL_MAX_VERTEX_ATOMIC_COUNTER_BUFFERS = 37580
  integer(4), parameter :: GL_MAX_VERTEX_ATTRIBS = 34921
  integer(4), parameter :: GL_MAX_VERTEX_ATTRIBS_ARB = 34921
  integer(4), parameter :: GL_MAX_VERTEX_ATTRIB_BINDINGS = 33498
  integer(4), parameter :: GL_MAX_VERTEX_ATTRIB_RELATIVE_OFFSET = 33497
  integer(4), parameter :: GL_MAX_VERTEX_ATTRIB_STRIDE = 33509
  integer(4), parameter :: GL_MAX_VERTEX_BINDABLE_UNIFORMS_EXT = 36322
  integer(4), parameter :: GL_MAX_VERTEX_HINT_PGI = 107053
  integer(4), parameter :: GL_MAX_VERTEX_IMAGE_UNIFORMS = 37066
  integer(4), parameter :: GL_MAX_VERTEX_OUTPUT_COMPONENTS = 37154
  integer(4), parameter :: GL_MAX_VERTEX_SHADER_INSTRUCTIONS_EXT = 34757
  integer(4), parameter :: GL_MAX_VERTEX_SHADER_INVARIANTS_EXT = 34759
  integer(4), parameter :: GL_MAX_VERTEX_SHADER_LOCALS_EXT = 34761
  integer(4), parameter :: GL_MAX_VERTEX_SHADER_LOCAL_CONSTANTS_EXT = 34760
  integer(4), parameter :: GL_MAX_VERTEX_SHADER_STORAGE_BLOCKS = 37078
  integer(4), parameter :: GL_MAX_VERTEX_SHADER_VARIANTS_EXT = 34758
  integer(4), parameter :: GL_MAX_VERTEX_STREAMS = 36465
  integer(4), parameter :: GL_MAX_VERTEX_STREAMS_ATI = 34667
  integer(4), parameter :: GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS = 35660
  integer(4), parameter :: GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS_ARB = 35660
  integer(4), parameter :: GL_MAX_VERTEX_UNIFORM_BLOCKS = 35371
  integer(4), parameter :: GL_MAX_VERTEX_UNIFORM_COMPONENTS = 35658
  integer(4), parameter :: GL_MAX_VERTEX_UNIFORM_COMPONENTS_ARB = 35658
  integer(4), parameter :: GL_MAX_VERTEX_UNIFORM_VECTORS = 36347
  integer(4), parameter :: GL_MAX_VERTEX_UNITS_ARB = 34468
  integer(4), parameter :: GL_MAX_VERTEX_VARYING_COMPONENTS_ARB = 36318
  integer(4), parameter :: GL_MAX_VERTEX_VARYING_COMPONENTS_EXT = 36318
  integer(4), parameter :: GL_MAX_VIEWPORTS = 33371
  integer(4), parameter :: GL_MAX_VIEWPORT_DIMS = 3386
  integer(4), parameter :: GL_MAX_VIEWS_OVR = 38449
  integer(4), parameter :: GL_MAX_WIDTH = 33406
  integer(4), parameter :: GL_MAX_WINDOW_RECTANGLES_EXT = 36628
  integer(4), parameter :: GL_MEDIUM_FLOAT = 36337
  integer(4), parameter :: GL_MEDIUM_INT = 36340
  integer(4), parameter :: GL_MEMORY_ATTACHABLE_ALIGNMENT_NV = 38310
  integer(4), parameter :: GL_MEMORY_ATTACHABLE_NV = 38312
  integer(4), parameter :: GL_MEMORY_ATTACHABLE_SIZE_NV = 38311
  integer(4), parameter :: GL_MESH_OUTPUT_PER_PRIMITIVE_GRANULARITY_NV = 38211
  integer(4), parameter :: GL_MESH_OUTPUT_PER_VERTEX_GRANULARITY_NV = 37599
  integer(4), parameter :: GL_MESH_OUTPUT_TYPE_NV = 38267
  integer(4), parameter :: GL_MESH_PRIMITIVES_OUT_NV = 38266
  integer(4), parameter :: GL_MESH_SHADER_BIT_NV = 64
  integer(4), parameter :: GL_MESH_SHADER_NV = 38233
  integer(4), parameter :: GL_MESH_SUBROUTINE_NV = 38268
  integer(4), parameter :: GL_MESH_SUBROUTINE_UNIFORM_NV = 38270
  integer(4), parameter :: GL_MESH_VERTICES_OUT_NV = 38265
  integer(4), parameter :: GL_MESH_WORK_GROUP_SIZE_NV = 38206
  integer(4), parameter :: GL_MIN = 32775
  integer(4), parameter :: GL_MINMAX = 32814
  integer(4), parameter :: GL_MINMAX_EXT = 32814
  integer(4), parameter :: GL_MINMAX_FORMAT = 32815
  integer(4), parameter :: GL_MINMAX_FORMAT_EXT = 32815
  integer(4), parameter :: GL_MINMAX_SINK = 32816
  integer(4), parameter :: GL_MINMAX_SINK_EXT = 32816
  integer(4), parameter :: GL_MINOR_VERSION = 33308
  integer(4), parameter :: GL_MINUS_CLAMPED_NV = 37555
  integer(4), parameter :: GL_MINUS_NV = 37535
  integer(4), parameter :: GL_MIN_EXT = 32775
  integer(4), parameter :: GL_MIN_FRAGMENT_INTERPOLATION_OFFSET = 36443
  integer(4), parameter :: GL_MIN_FRAGMENT_INTERPOLATION_OFFSET_NV = 36443
  integer(4), parameter :: GL_MIN_LOD_WARNING_AMD = 37276
  integer(4), parameter :: GL_MIN_MAP_BUFFER_ALIGNMENT = 37052
  integer(4), parameter :: GL_MIN_PROGRAM_TEXEL_OFFSET = 35076
  integer(4), parameter :: GL_MIN_PROGRAM_TEXEL_OFFSET_EXT = 35076
  integer(4), parameter :: GL_MIN_PROGRAM_TEXEL_OFFSET_NV = 35076
  integer(4), parameter :: GL_MIN_PROGRAM_TEXTURE_GATHER_OFFSET = 36446
  integer(4), parameter :: GL_MIN_PROGRAM_TEXTURE_GATHER_OFFSET_ARB = 36446
  integer(4), parameter :: GL_MIN_PROGRAM_TEXTURE_GATHER_OFFSET_NV = 36446
  integer(4), parameter :: GL_MIN_SAMPLE_SHADING_VALUE = 35895
  integer(4), parameter :: GL_MIN_SAMPLE_SHADING_VALUE_ARB = 35895
  integer(4), parameter :: GL_MIN_SPARSE_LEVEL_AMD = 37275
  integer(4), parameter :: GL_MIPMAP = 33427
  integer(4), parameter :: GL_MIRRORED_REPEAT = 33648
  integer(4), parameter :: GL_MIRRORED_REPEAT_ARB = 33648
  integer(4), parameter :: GL_MIRRORED_REPEAT_IBM = 33648
  integer(4), parameter :: GL_MIRROR_CLAMP_ATI = 34626
  integer(4), parameter :: GL_MIRROR_CLAMP_EXT = 34626
  integer(4), parameter :: GL_MIRROR_CLAMP_TO_BORDER_EXT = 35090
  integer(4), parameter :: GL_MIRROR_CLAMP_TO_EDGE = 34627
  integer(4), parameter :: GL_MIRROR_CLAMP_TO_EDGE_ATI = 34627
  integer(4), parameter :: GL_MIRROR_CLAMP_TO_EDGE_EXT = 34627
  integer(4), parameter :: GL_MITER_REVERT_NV = 37031
  integer(4), parameter :: GL_MITER_TRUNCATE_NV = 37032
  integer(4), parameter :: GL_MIXED_DEPTH_SAMPLES_SUPPORTED_NV = 37679
  integer(4), parameter :: GL_MIXED_STENCIL_SAMPLES_SUPPORTED_NV = 37680
  integer(4), parameter :: GL_MODELVIEW = 5888
  integer(4), parameter :: GL_MODELVIEW0_ARB = 5888
  integer(4), parameter :: GL_MODELVIEW0_EXT = 5888
  integer(4), parameter :: GL_MODELVIEW0_MATRIX_EXT = 2982
  integer(4), parameter :: GL_MODELVIEW0_STACK_DEPTH_EXT = 2979
  integer(4), parameter :: GL_MODELVIEW10_ARB = 34602
  integer(4), parameter :: GL_MODELVIEW11_ARB = 34603
  integer(4), parameter :: GL_MODELVIEW12_ARB = 34604
  integer(4), parameter :: GL_MODELVIEW13_ARB = 34605
  integer(4), parameter :: GL_MODELVIEW14_ARB = 34606
  integer(4), parameter :: GL_MODELVIEW15_ARB = 34607
  integer(4), parameter :: GL_MODELVIEW16_ARB = 34608
  integer(4), parameter :: GL_MODELVIEW17_ARB = 34609
  integer(4), parameter :: GL_MODELVIEW18_ARB = 34610
  integer(4), parameter :: GL_MODELVIEW19_ARB = 34611
  integer(4), parameter :: GL_MODELVIEW1_ARB = 34058
  integer(4), parameter :: GL_MODELVIEW1_EXT = 34058
  integer(4), parameter :: GL_MODELVIEW1_MATRIX_EXT = 34054
  integer(4), parameter :: GL_MODELVIEW1_STACK_DEPTH_EXT = 34050
  integer(4), parameter :: GL_MODELVIEW20_ARB = 34612
  integer(4), parameter :: GL_MODELVIEW21_ARB = 34613
  integer(4), parameter :: GL_MODELVIEW22_ARB = 34614
  integer(4), parameter :: GL_MODELVIEW23_ARB = 34615
  integer(4), parameter :: GL_MODELVIEW24_ARB = 34616
  integer(4), parameter :: GL_MODELVIEW25_ARB = 34617
  integer(4), parameter :: GL_MODELVIEW26_ARB = 34618
  integer(4), parameter :: GL_MODELVIEW27_ARB = 34619
  integer(4), parameter :: GL_MODELVIEW28_ARB = 34620
  integer(4), parameter :: GL_MODELVIEW29_ARB = 34621
  integer(4), parameter :: GL_MODELVIEW2_ARB = 34594
  integer(4), parameter :: GL_MODELVIEW30_ARB = 34622
  integer(4), parameter :: GL_MODELVIEW31_ARB = 34623
  integer(4), parameter :: GL_MODELVIEW3_ARB = 34595
  integer(4), parameter :: GL_MODELVIEW4_ARB = 34596
  integer(4), parameter :: GL_MODELVIEW5_ARB = 34597
  integer(4), parameter :: GL_MODELVIEW6_ARB = 34598
  integer(4), parameter :: GL_MODELVIEW7_ARB = 34599
  integer(4), parameter :: GL_MODELVIEW8_ARB = 34600
  integer(4), parameter :: GL_MODELVIEW9_ARB = 34601
  integer(4), parameter :: GL_MODELVIEW_MATRIX = 2982
  integer(4), parameter :: GL_MODELVIEW_PROJECTION_NV = 34345
  integer(4), parameter :: GL_MODELVIEW_STACK_DEPTH = 2979
  integer(4), parameter :: GL_MODULATE = 8448
  integer(4), parameter :: GL_MODULATE_ADD_ATI = 34628
  integer(4), parameter :: GL_MODULATE_SIGNED_ADD_ATI = 34629
  integer(4), parameter :: GL_MODULATE_SUBTRACT_ATI = 34630
  integer(4), parameter :: GL_MOVE_TO_CONTINUES_NV = 37046
  integer(4), parameter :: GL_MOVE_TO_NV = 2
  integer(4), parameter :: GL_MOVE_TO_RESETS_NV = 37045
  integer(4), parameter :: GL_MOV_ATI = 35169
  integer(4), parameter :: GL_MULT = 259
  integer(4), parameter :: GL_MULTICAST_GPUS_NV = 37562
  integer(4), parameter :: GL_MULTICAST_PROGRAMMABLE_SAMPLE_LOCATION_NV = 38217
  integer(4), parameter :: GL_MULTIPLY_KHR = 37524
  integer(4), parameter :: GL_MULTIPLY_NV = 37524
  integer(4), parameter :: GL_MULTISAMPLE = 32925
  integer(4), parameter :: GL_MULTISAMPLES_NV = 37745
  integer(4), parameter :: GL_MULTISAMPLE_3DFX = 34482
  integer(4), parameter :: GL_MULTISAMPLE_ARB = 32925
  integer(4), parameter :: GL_MULTISAMPLE_BIT = 536870912
  integer(4), parameter :: GL_MULTISAMPLE_BIT_3DFX = 536870912
  integer(4), parameter :: GL_MULTISAMPLE_BIT_ARB = 536870912
  integer(4), parameter :: GL_MULTISAMPLE_BIT_EXT = 536870912
  integer(4), parameter :: GL_MULTISAMPLE_COVERAGE_MODES_NV = 36370
  integer(4), parameter :: GL_MULTISAMPLE_EXT = 32925
  integer(4), parameter :: GL_MULTISAMPLE_FILTER_HINT_NV = 34100
  integer(4), parameter :: GL_MULTISAMPLE_LINE_WIDTH_GRANULARITY_ARB = 37762
  integer(4), parameter :: GL_MULTISAMPLE_LINE_WIDTH_RANGE_ARB = 37761
  integer(4), parameter :: GL_MULTISAMPLE_RASTERIZATION_ALLOWED_EXT = 37675
  integer(4), parameter :: GL_MULTISAMPLE_SGIS = 32925
  integer(4), parameter :: GL_MUL_ATI = 35172
  integer(4), parameter :: GL_MVP_MATRIX_EXT = 34787
  integer(4), parameter :: GL_N3F_V3F = 10789
  integer(4), parameter :: GL_NAMED_STRING_LENGTH_ARB = 36329
  integer(4), parameter :: GL_NAMED_STRING_TYPE_ARB = 36330
  integer(4), parameter :: GL_NAME_LENGTH = 37625
  integer(4), parameter :: GL_NAME_STACK_DEPTH = 3440
  integer(4), parameter :: GL_NAND = 5390
  integer(4), parameter :: GL_NATIVE_GRAPHICS_BEGIN_HINT_PGI = 107011
  integer(4), parameter :: GL_NATIVE_GRAPHICS_END_HINT_PGI = 107012
  integer(4), parameter :: GL_NATIVE_GRAPHICS_HANDLE_PGI = 107010
  integer(4), parameter :: GL_NEAREST = 9728
  integer(4), parameter :: GL_NEAREST_CLIPMAP_LINEAR_SGIX = 33870
  integer(4), parameter :: GL_NEAREST_CLIPMAP_NEAREST_SGIX = 33869
  integer(4), parameter :: GL_NEAREST_MIPMAP_LINEAR = 9986
  integer(4), parameter :: GL_NEAREST_MIPMAP_NEAREST = 9984
  integer(4), parameter :: GL_NEGATE_BIT_ATI = 4
  integer(4), parameter :: GL_NEGATIVE_ONE_EXT = 34783
  integer(4), parameter :: GL_NEGATIVE_ONE_TO_ONE = 37726
  integer(4), parameter :: GL_NEGATIVE_W_EXT = 34780
  integer(4), parameter :: GL_NEGATIVE_X_EXT = 34777
  integer(4), parameter :: GL_NEGATIVE_Y_EXT = 34778
  integer(4), parameter :: GL_NEGATIVE_Z_EXT = 34779
  integer(4), parameter :: GL_NEVER = 512
  integer(4), parameter :: GL_NEXT_BUFFER_NV = -2
  integer(4), parameter :: GL_NEXT_VIDEO_CAPTURE_BUFFER_STATUS_NV = 36901
  integer(4), parameter :: GL_NICEST = 4354
  integer(4), parameter :: GL_NONE = 0
  integer(4), parameter :: GL_NOOP = 5381
  integer(4), parameter :: GL_NOP_COMMAND_NV = 1
  integer(4), parameter :: GL_NOR = 5384
  integer(4), parameter :: GL_NORMALIZE = 2977
  integer(4), parameter :: GL_NORMALIZED_RANGE_EXT = 34784
  integer(4), parameter :: GL_NORMAL_ARRAY = 32885
  integer(4), parameter :: GL_NORMAL_ARRAY_ADDRESS_NV = 36642
  integer(4), parameter :: GL_NORMAL_ARRAY_BUFFER_BINDING = 34967
  integer(4), parameter :: GL_NORMAL_ARRAY_BUFFER_BINDING_ARB = 34967
  integer(4), parameter :: GL_NORMAL_ARRAY_COUNT_EXT = 32896
  integer(4), parameter :: GL_NORMAL_ARRAY_EXT = 32885
  integer(4), parameter :: GL_NORMAL_ARRAY_LENGTH_NV = 36652
  integer(4), parameter :: GL_NORMAL_ARRAY_LIST_IBM = 103071
  integer(4), parameter :: GL_NORMAL_ARRAY_LIST_STRIDE_IBM = 103081
  integer(4), parameter :: GL_NORMAL_ARRAY_PARALLEL_POINTERS_INTEL = 33782
  integer(4), parameter :: GL_NORMAL_ARRAY_POINTER = 32911
  integer(4), parameter :: GL_NORMAL_ARRAY_POINTER_EXT = 32911
  integer(4), parameter :: GL_NORMAL_ARRAY_STRIDE = 32895
  integer(4), parameter :: GL_NORMAL_ARRAY_STRIDE_EXT = 32895
  integer(4), parameter :: GL_NORMAL_ARRAY_TYPE = 32894
  integer(4), parameter :: GL_NORMAL_ARRAY_TYPE_EXT = 32894
  integer(4), parameter :: GL_NORMAL_BIT_PGI = 134217728
  integer(4), parameter :: GL_NORMAL_MAP = 34065
  integer(4), parameter :: GL_NORMAL_MAP_ARB = 34065
  integer(4), parameter :: GL_NORMAL_MAP_EXT = 34065
  integer(4), parameter :: GL_NORMAL_MAP_NV = 34065
  integer(4), parameter :: GL_NOTEQUAL = 517
  integer(4), parameter :: GL_NO_ERROR = 0
  integer(4), parameter :: GL_NO_RESET_NOTIFICATION = 33377
  integer(4), parameter :: GL_NO_RESET_NOTIFICATION_ARB = 33377
  integer(4), parameter :: GL_NUM_ACTIVE_VARIABLES = 37636
  integer(4), parameter :: GL_NUM_COMPATIBLE_SUBROUTINES = 36426
  integer(4), parameter :: GL_NUM_COMPRESSED_TEXTURE_FORMATS = 34466
  integer(4), parameter :: GL_NUM_COMPRESSED_TEXTURE_FORMATS_ARB = 34466
  integer(4), parameter :: GL_NUM_DEVICE_UUIDS_EXT = 38294
  integer(4), parameter :: GL_NUM_EXTENSIONS = 33309
  integer(4), parameter :: GL_NUM_FILL_STREAMS_NV = 36393
  integer(4), parameter :: GL_NUM_FRAGMENT_CONSTANTS_ATI = 35183
  integer(4), parameter :: GL_NUM_FRAGMENT_REGISTERS_ATI = 35182
  integer(4), parameter :: GL_NUM_GENERAL_COMBINERS_NV = 34126
  integer(4), parameter :: GL_NUM_INPUT_INTERPOLATOR_COMPONENTS_ATI = 35187
  integer(4), parameter :: GL_NUM_INSTRUCTIONS_PER_PASS_ATI = 35185
  integer(4), parameter :: GL_NUM_INSTRUCTIONS_TOTAL_ATI = 35186
  integer(4), parameter :: GL_NUM_LOOPBACK_COMPONENTS_ATI = 35188
  integer(4), parameter :: GL_NUM_PASSES_ATI = 35184
  integer(4), parameter :: GL_NUM_PROGRAM_BINARY_FORMATS = 34814
  integer(4), parameter :: GL_NUM_SAMPLE_COUNTS = 37760
  integer(4), parameter :: GL_NUM_SHADER_BINARY_FORMATS = 36345
  integer(4), parameter :: GL_NUM_SHADING_LANGUAGE_VERSIONS = 33513
  integer(4), parameter :: GL_NUM_SPARSE_LEVELS_ARB = 37290
  integer(4), parameter :: GL_NUM_SPIR_V_EXTENSIONS = 38228
  integer(4), parameter :: GL_NUM_SUPPORTED_MULTISAMPLE_MODES_AMD = 37302
  integer(4), parameter :: GL_NUM_TILING_TYPES_EXT = 38274
  integer(4), parameter :: GL_NUM_VIDEO_CAPTURE_STREAMS_NV = 36900
  integer(4), parameter :: GL_NUM_VIRTUAL_PAGE_SIZES_ARB = 37288
  integer(4), parameter :: GL_NUM_WINDOW_RECTANGLES_EXT = 36629
  integer(4), parameter :: GL_OBJECT_ACTIVE_ATTRIBUTES_ARB = 35721
  integer(4), parameter :: GL_OBJECT_ACTIVE_ATTRIBUTE_MAX_LENGTH_ARB = 35722
  integer(4), parameter :: GL_OBJECT_ACTIVE_UNIFORMS_ARB = 35718
  integer(4), parameter :: GL_OBJECT_ACTIVE_UNIFORM_MAX_LENGTH_ARB = 35719
  integer(4), parameter :: GL_OBJECT_ATTACHED_OBJECTS_ARB = 35717
  integer(4), parameter :: GL_OBJECT_BUFFER_SIZE_ATI = 34660
  integer(4), parameter :: GL_OBJECT_BUFFER_USAGE_ATI = 34661
  integer(4), parameter :: GL_OBJECT_COMPILE_STATUS_ARB = 35713
  integer(4), parameter :: GL_OBJECT_DELETE_STATUS_ARB = 35712
  integer(4), parameter :: GL_OBJECT_DISTANCE_TO_LINE_SGIS = 33267
  integer(4), parameter :: GL_OBJECT_DISTANCE_TO_POINT_SGIS = 33265
  integer(4), parameter :: GL_OBJECT_INFO_LOG_LENGTH_ARB = 35716
  integer(4), parameter :: GL_OBJECT_LINEAR = 9217
  integer(4), parameter :: GL_OBJECT_LINEAR_NV = 9217
  integer(4), parameter :: GL_OBJECT_LINE_SGIS = 33271
  integer(4), parameter :: GL_OBJECT_LINK_STATUS_ARB = 35714
  integer(4), parameter :: GL_OBJECT_PLANE = 9473
  integer(4), parameter :: GL_OBJECT_POINT_SGIS = 33269
  integer(4), parameter :: GL_OBJECT_SHADER_SOURCE_LENGTH_ARB = 35720
  integer(4), parameter :: GL_OBJECT_SUBTYPE_ARB = 35663
  integer(4), parameter :: GL_OBJECT_TYPE = 37138
  integer(4), parameter :: GL_OBJECT_TYPE_ARB = 35662
  integer(4), parameter :: GL_OBJECT_VALIDATE_STATUS_ARB = 35715
  integer(4), parameter :: GL_OCCLUSION_QUERY_EVENT_MASK_AMD = 34639
  integer(4), parameter :: GL_OCCLUSION_TEST_HP = 33125
  integer(4), parameter :: GL_OCCLUSION_TEST_RESULT_HP = 33126
  integer(4), parameter :: GL_OFFSET = 37628
  integer(4), parameter :: GL_OFFSET_HILO_PROJECTIVE_TEXTURE_2D_NV = 34902
  integer(4), parameter :: GL_OFFSET_HILO_PROJECTIVE_TEXTURE_RECTANGLE_NV = 34903
  integer(4), parameter :: GL_OFFSET_HILO_TEXTURE_2D_NV = 34900
  integer(4), parameter :: GL_OFFSET_HILO_TEXTURE_RECTANGLE_NV = 34901
  integer(4), parameter :: GL_OFFSET_PROJECTIVE_TEXTURE_2D_NV = 34896
  integer(4), parameter :: GL_OFFSET_PROJECTIVE_TEXTURE_2D_SCALE_NV = 34897
  integer(4), parameter :: GL_OFFSET_PROJECTIVE_TEXTURE_RECTANGLE_NV = 34898
  integer(4), parameter :: GL_OFFSET_PROJECTIVE_TEXTURE_RECTANGLE_SCALE_NV = 34899
  integer(4), parameter :: GL_OFFSET_TEXTURE_2D_BIAS_NV = 34531
  integer(4), parameter :: GL_OFFSET_TEXTURE_2D_MATRIX_NV = 34529
  integer(4), parameter :: GL_OFFSET_TEXTURE_2D_NV = 34536
  integer(4), parameter :: GL_OFFSET_TEXTURE_2D_SCALE_NV = 34530
  integer(4), parameter :: GL_OFFSET_TEXTURE_BIAS_NV = 34531
  integer(4), parameter :: GL_OFFSET_TEXTURE_MATRIX_NV = 34529
  integer(4), parameter :: GL_OFFSET_TEXTURE_RECTANGLE_NV = 34380
  integer(4), parameter :: GL_OFFSET_TEXTURE_RECTANGLE_SCALE_NV = 34381
  integer(4), parameter :: GL_OFFSET_TEXTURE_SCALE_NV = 34530
  integer(4), parameter :: GL_ONE = 1
  integer(4), parameter :: GL_ONE_EXT = 34782
  integer(4), parameter :: GL_ONE_MINUS_CONSTANT_ALPHA = 32772
  integer(4), parameter :: GL_ONE_MINUS_CONSTANT_ALPHA_EXT = 32772
  integer(4), parameter :: GL_ONE_MINUS_CONSTANT_COLOR = 32770
  integer(4), parameter :: GL_ONE_MINUS_CONSTANT_COLOR_EXT = 32770
  integer(4), parameter :: GL_ONE_MINUS_DST_ALPHA = 773
  integer(4), parameter :: GL_ONE_MINUS_DST_COLOR = 775
  integer(4), parameter :: GL_ONE_MINUS_SRC1_ALPHA = 35067
  integer(4), parameter :: GL_ONE_MINUS_SRC1_COLOR = 35066
  integer(4), parameter :: GL_ONE_MINUS_SRC_ALPHA = 771
  integer(4), parameter :: GL_ONE_MINUS_SRC_COLOR = 769
  integer(4), parameter :: GL_OPERAND0_ALPHA = 34200
  integer(4), parameter :: GL_OPERAND0_ALPHA_ARB = 34200
  integer(4), parameter :: GL_OPERAND0_ALPHA_EXT = 34200
  integer(4), parameter :: GL_OPERAND0_RGB = 34192
  integer(4), parameter :: GL_OPERAND0_RGB_ARB = 34192
  integer(4), parameter :: GL_OPERAND0_RGB_EXT = 34192
  integer(4), parameter :: GL_OPERAND1_ALPHA = 34201
  integer(4), parameter :: GL_OPERAND1_ALPHA_ARB = 34201
  integer(4), parameter :: GL_OPERAND1_ALPHA_EXT = 34201
  integer(4), parameter :: GL_OPERAND1_RGB = 34193
  integer(4), parameter :: GL_OPERAND1_RGB_ARB = 34193
  integer(4), parameter :: GL_OPERAND1_RGB_EXT = 34193
  integer(4), parameter :: GL_OPERAND2_ALPHA = 34202
  integer(4), parameter :: GL_OPERAND2_ALPHA_ARB = 34202
  integer(4), parameter :: GL_OPERAND2_ALPHA_EXT = 34202
  integer(4), parameter :: GL_OPERAND2_RGB = 34194
  integer(4), parameter :: GL_OPERAND2_RGB_ARB = 34194
  integer(4), parameter :: GL_OPERAND2_RGB_EXT = 34194
  integer(4), parameter :: GL_OPERAND3_ALPHA_NV = 34203
  integer(4), parameter :: GL_OPERAND3_RGB_NV = 34195
  integer(4), parameter :: GL_OPTIMAL_TILING_EXT = 38276
  integer(4), parameter :: GL_OP_ADD_EXT = 34695
  integer(4), parameter :: GL_OP_CLAMP_EXT = 34702
  integer(4), parameter :: GL_OP_CROSS_PRODUCT_EXT = 34711
  integer(4), parameter :: GL_OP_DOT3_EXT = 34692
  integer(4), parameter :: GL_OP_DOT4_EXT = 34693
  integer(4), parameter :: GL_OP_EXP_BASE_2_EXT = 34705
  integer(4), parameter :: GL_OP_FLOOR_EXT = 34703
  integer(4), parameter :: GL_OP_FRAC_EXT = 34697
  integer(4), parameter :: GL_OP_INDEX_EXT = 34690
  integer(4), parameter :: GL_OP_LOG_BASE_2_EXT = 34706
  integer(4), parameter :: GL_OP_MADD_EXT = 34696
  integer(4), parameter :: GL_OP_MAX_EXT = 34698
  integer(4), parameter :: GL_OP_MIN_EXT = 34699
  integer(4), parameter :: GL_OP_MOV_EXT = 34713
  integer(4), parameter :: GL_OP_MULTIPLY_MATRIX_EXT = 34712
  integer(4), parameter :: GL_OP_MUL_EXT = 34694
  integer(4), parameter :: GL_OP_NEGATE_EXT = 34691
  integer(4), parameter :: GL_OP_POWER_EXT = 34707
  integer(4), parameter :: GL_OP_RECIP_EXT = 34708
  integer(4), parameter :: GL_OP_RECIP_SQRT_EXT = 34709
  integer(4), parameter :: GL_OP_ROUND_EXT = 34704
  integer(4), parameter :: GL_OP_SET_GE_EXT = 34700
  integer(4), parameter :: GL_OP_SET_LT_EXT = 34701
  integer(4), parameter :: GL_OP_SUB_EXT = 34710
  integer(4), parameter :: GL_OR = 5383
  integer(4), parameter :: GL_ORDER = 2561
  integer(4), parameter :: GL_OR_INVERTED = 5389
  integer(4), parameter :: GL_OR_REVERSE = 5387
  integer(4), parameter :: GL_OUTPUT_COLOR0_EXT = 34715
  integer(4), parameter :: GL_OUTPUT_COLOR1_EXT = 34716
  integer(4), parameter :: GL_OUTPUT_FOG_EXT = 34749
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD0_EXT = 34717
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD10_EXT = 34727
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD11_EXT = 34728
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD12_EXT = 34729
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD13_EXT = 34730
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD14_EXT = 34731
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD15_EXT = 34732
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD16_EXT = 34733
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD17_EXT = 34734
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD18_EXT = 34735
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD19_EXT = 34736
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD1_EXT = 34718
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD20_EXT = 34737
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD21_EXT = 34738
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD22_EXT = 34739
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD23_EXT = 34740
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD24_EXT = 34741
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD25_EXT = 34742
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD26_EXT = 34743
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD27_EXT = 34744
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD28_EXT = 34745
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD29_EXT = 34746
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD2_EXT = 34719
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD30_EXT = 34747
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD31_EXT = 34748
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD3_EXT = 34720
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD4_EXT = 34721
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD5_EXT = 34722
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD6_EXT = 34723
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD7_EXT = 34724
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD8_EXT = 34725
  integer(4), parameter :: GL_OUTPUT_TEXTURE_COORD9_EXT = 34726
  integer(4), parameter :: GL_OUTPUT_VERTEX_EXT = 34714
  integer(4), parameter :: GL_OUT_OF_MEMORY = 1285
  integer(4), parameter :: GL_OVERLAY_KHR = 37526
  integer(4), parameter :: GL_OVERLAY_NV = 37526
  integer(4), parameter :: GL_PACK_ALIGNMENT = 3333
  integer(4), parameter :: GL_PACK_CMYK_HINT_EXT = 32782
  integer(4), parameter :: GL_PACK_COMPRESSED_BLOCK_DEPTH = 37165
  integer(4), parameter :: GL_PACK_COMPRESSED_BLOCK_HEIGHT = 37164
  integer(4), parameter :: GL_PACK_COMPRESSED_BLOCK_SIZE = 37166
  integer(4), parameter :: GL_PACK_COMPRESSED_BLOCK_WIDTH = 37163
  integer(4), parameter :: GL_PACK_IMAGE_DEPTH_SGIS = 33073
  integer(4), parameter :: GL_PACK_IMAGE_HEIGHT = 32876
  integer(4), parameter :: GL_PACK_IMAGE_HEIGHT_EXT = 32876
  integer(4), parameter :: GL_PACK_INVERT_MESA = 34648
  integer(4), parameter :: GL_PACK_LSB_FIRST = 3329
  integer(4), parameter :: GL_PACK_RESAMPLE_OML = 35204
  integer(4), parameter :: GL_PACK_RESAMPLE_SGIX = 33838
  integer(4), parameter :: GL_PACK_ROW_BYTES_APPLE = 35349
  integer(4), parameter :: GL_PACK_ROW_LENGTH = 3330
  integer(4), parameter :: GL_PACK_SKIP_IMAGES = 32875
  integer(4), parameter :: GL_PACK_SKIP_IMAGES_EXT = 32875
  integer(4), parameter :: GL_PACK_SKIP_PIXELS = 3332
  integer(4), parameter :: GL_PACK_SKIP_ROWS = 3331
  integer(4), parameter :: GL_PACK_SKIP_VOLUMES_SGIS = 33072
  integer(4), parameter :: GL_PACK_SUBSAMPLE_RATE_SGIX = 34208
  integer(4), parameter :: GL_PACK_SWAP_BYTES = 3328
  integer(4), parameter :: GL_PALETTE4_R5_G6_B5_OES = 35730
  integer(4), parameter :: GL_PALETTE4_RGB5_A1_OES = 35732
  integer(4), parameter :: GL_PALETTE4_RGB8_OES = 35728
  integer(4), parameter :: GL_PALETTE4_RGBA4_OES = 35731
  integer(4), parameter :: GL_PALETTE4_RGBA8_OES = 35729
  integer(4), parameter :: GL_PALETTE8_R5_G6_B5_OES = 35735
  integer(4), parameter :: GL_PALETTE8_RGB5_A1_OES = 35737
  integer(4), parameter :: GL_PALETTE8_RGB8_OES = 35733
  integer(4), parameter :: GL_PALETTE8_RGBA4_OES = 35736
  integer(4), parameter :: GL_PALETTE8_RGBA8_OES = 35734
  integer(4), parameter :: GL_PARALLEL_ARRAYS_INTEL = 33780
  integer(4), parameter :: GL_PARAMETER_BUFFER = 33006
  integer(4), parameter :: GL_PARAMETER_BUFFER_ARB = 33006
  integer(4), parameter :: GL_PARAMETER_BUFFER_BINDING = 33007
  integer(4), parameter :: GL_PARAMETER_BUFFER_BINDING_ARB = 33007
  integer(4), parameter :: GL_PARTIAL_SUCCESS_NV = 36910
  integer(4), parameter :: GL_PASS_THROUGH_NV = 34534
  integer(4), parameter :: GL_PASS_THROUGH_TOKEN = 1792
  integer(4), parameter :: GL_PATCHES = 14
  integer(4), parameter :: GL_PATCH_DEFAULT_INNER_LEVEL = 36467
  integer(4), parameter :: GL_PATCH_DEFAULT_OUTER_LEVEL = 36468
  integer(4), parameter :: GL_PATCH_VERTICES = 36466
  integer(4), parameter :: GL_PATH_CLIENT_LENGTH_NV = 36991
  integer(4), parameter :: GL_PATH_COMMAND_COUNT_NV = 37021
  integer(4), parameter :: GL_PATH_COMPUTED_LENGTH_NV = 37024
  integer(4), parameter :: GL_PATH_COORD_COUNT_NV = 37022
  integer(4), parameter :: GL_PATH_COVER_DEPTH_FUNC_NV = 37055
  integer(4), parameter :: GL_PATH_DASH_ARRAY_COUNT_NV = 37023
  integer(4), parameter :: GL_PATH_DASH_CAPS_NV = 36987
  integer(4), parameter :: GL_PATH_DASH_OFFSET_NV = 36990
  integer(4), parameter :: GL_PATH_DASH_OFFSET_RESET_NV = 37044
  integer(4), parameter :: GL_PATH_END_CAPS_NV = 36982
  integer(4), parameter :: GL_PATH_ERROR_POSITION_NV = 37035
  integer(4), parameter :: GL_PATH_FILL_BOUNDING_BOX_NV = 37025
  integer(4), parameter :: GL_PATH_FILL_COVER_MODE_NV = 36994
  integer(4), parameter :: GL_PATH_FILL_MASK_NV = 36993
  integer(4), parameter :: GL_PATH_FILL_MODE_NV = 36992
  integer(4), parameter :: GL_PATH_FOG_GEN_MODE_NV = 37036
  integer(4), parameter :: GL_PATH_FORMAT_PS_NV = 36977
  integer(4), parameter :: GL_PATH_FORMAT_SVG_NV = 36976
  integer(4), parameter :: GL_PATH_GEN_COEFF_NV = 37041
  integer(4), parameter :: GL_PATH_GEN_COLOR_FORMAT_NV = 37042
  integer(4), parameter :: GL_PATH_GEN_COMPONENTS_NV = 37043
  integer(4), parameter :: GL_PATH_GEN_MODE_NV = 37040
  integer(4), parameter :: GL_PATH_INITIAL_DASH_CAP_NV = 36988
  integer(4), parameter :: GL_PATH_INITIAL_END_CAP_NV = 36983
  integer(4), parameter :: GL_PATH_JOIN_STYLE_NV = 36985
  integer(4), parameter :: GL_PATH_MAX_MODELVIEW_STACK_DEPTH_NV = 3382
  integer(4), parameter :: GL_PATH_MAX_PROJECTION_STACK_DEPTH_NV = 3384
  integer(4), parameter :: GL_PATH_MITER_LIMIT_NV = 36986
  integer(4), parameter :: GL_PATH_MODELVIEW_MATRIX_NV = 2982
  integer(4), parameter :: GL_PATH_MODELVIEW_NV = 5888
  integer(4), parameter :: GL_PATH_MODELVIEW_STACK_DEPTH_NV = 2979
  integer(4), parameter :: GL_PATH_OBJECT_BOUNDING_BOX_NV = 37002
  integer(4), parameter :: GL_PATH_PROJECTION_MATRIX_NV = 2983
  integer(4), parameter :: GL_PATH_PROJECTION_NV = 5889
  integer(4), parameter :: GL_PATH_PROJECTION_STACK_DEPTH_NV = 2980
  integer(4), parameter :: GL_PATH_STENCIL_DEPTH_OFFSET_FACTOR_NV = 37053
  integer(4), parameter :: GL_PATH_STENCIL_DEPTH_OFFSET_UNITS_NV = 37054
  integer(4), parameter :: GL_PATH_STENCIL_FUNC_NV = 37047
  integer(4), parameter :: GL_PATH_STENCIL_REF_NV = 37048
  integer(4), parameter :: GL_PATH_STENCIL_VALUE_MASK_NV = 37049
  integer(4), parameter :: GL_PATH_STROKE_BOUNDING_BOX_NV = 37026
  integer(4), parameter :: GL_PATH_STROKE_COVER_MODE_NV = 36995
  integer(4), parameter :: GL_PATH_STROKE_MASK_NV = 36996
  integer(4), parameter :: GL_PATH_STROKE_WIDTH_NV = 36981
  integer(4), parameter :: GL_PATH_TERMINAL_DASH_CAP_NV = 36989
  integer(4), parameter :: GL_PATH_TERMINAL_END_CAP_NV = 36984
  integer(4), parameter :: GL_PATH_TRANSPOSE_MODELVIEW_MATRIX_NV = 34019
  integer(4), parameter :: GL_PATH_TRANSPOSE_PROJECTION_MATRIX_NV = 34020
  integer(4), parameter :: GL_PERCENTAGE_AMD = 35779
  integer(4), parameter :: GL_PERFMON_RESULT_AMD = 35782
  integer(4), parameter :: GL_PERFMON_RESULT_AVAILABLE_AMD = 35780
  integer(4), parameter :: GL_PERFMON_RESULT_SIZE_AMD = 35781
  integer(4), parameter :: GL_PERFORMANCE_MONITOR_AMD = 37202
  integer(4), parameter :: GL_PERFQUERY_COUNTER_DATA_BOOL32_INTEL = 38140
  integer(4), parameter :: GL_PERFQUERY_COUNTER_DATA_DOUBLE_INTEL = 38139
  integer(4), parameter :: GL_PERFQUERY_COUNTER_DATA_FLOAT_INTEL = 38138
  integer(4), parameter :: GL_PERFQUERY_COUNTER_DATA_UINT32_INTEL = 38136
  integer(4), parameter :: GL_PERFQUERY_COUNTER_DATA_UINT64_INTEL = 38137
  integer(4), parameter :: GL_PERFQUERY_COUNTER_DESC_LENGTH_MAX_INTEL = 38143
  integer(4), parameter :: GL_PERFQUERY_COUNTER_DURATION_NORM_INTEL = 38129
  integer(4), parameter :: GL_PERFQUERY_COUNTER_DURATION_RAW_INTEL = 38130
  integer(4), parameter :: GL_PERFQUERY_COUNTER_EVENT_INTEL = 38128
  integer(4), parameter :: GL_PERFQUERY_COUNTER_NAME_LENGTH_MAX_INTEL = 38142
  integer(4), parameter :: GL_PERFQUERY_COUNTER_RAW_INTEL = 38132
  integer(4), parameter :: GL_PERFQUERY_COUNTER_THROUGHPUT_INTEL = 38131
  integer(4), parameter :: GL_PERFQUERY_COUNTER_TIMESTAMP_INTEL = 38133
  integer(4), parameter :: GL_PERFQUERY_DONOT_FLUSH_INTEL = 33785
  integer(4), parameter :: GL_PERFQUERY_FLUSH_INTEL = 33786
  integer(4), parameter :: GL_PERFQUERY_GLOBAL_CONTEXT_INTEL = 1
  integer(4), parameter :: GL_PERFQUERY_GPA_EXTENDED_COUNTERS_INTEL = 38144
  integer(4), parameter :: GL_PERFQUERY_QUERY_NAME_LENGTH_MAX_INTEL = 38141
  integer(4), parameter :: GL_PERFQUERY_SINGLE_CONTEXT_INTEL = 0
  integer(4), parameter :: GL_PERFQUERY_WAIT_INTEL = 33787
  integer(4), parameter :: GL_PERSPECTIVE_CORRECTION_HINT = 3152
  integer(4), parameter :: GL_PERTURB_EXT = 34222
  integer(4), parameter :: GL_PER_GPU_STORAGE_BIT_NV = 2048
  integer(4), parameter :: GL_PER_GPU_STORAGE_NV = 38216
  integer(4), parameter :: GL_PER_STAGE_CONSTANTS_NV = 34101
  integer(4), parameter :: GL_PHONG_HINT_WIN = 33003
  integer(4), parameter :: GL_PHONG_WIN = 33002
  integer(4), parameter :: GL_PINLIGHT_NV = 37544
  integer(4), parameter :: GL_PIXELS_PER_SAMPLE_PATTERN_X_AMD = 37294
  integer(4), parameter :: GL_PIXELS_PER_SAMPLE_PATTERN_Y_AMD = 37295
  integer(4), parameter :: GL_PIXEL_BUFFER_BARRIER_BIT = 128
  integer(4), parameter :: GL_PIXEL_BUFFER_BARRIER_BIT_EXT = 128
  integer(4), parameter :: GL_PIXEL_COUNTER_BITS_NV = 34916
  integer(4), parameter :: GL_PIXEL_COUNT_AVAILABLE_NV = 34919
  integer(4), parameter :: GL_PIXEL_COUNT_NV = 34918
  integer(4), parameter :: GL_PIXEL_CUBIC_WEIGHT_EXT = 33587
  integer(4), parameter :: GL_PIXEL_FRAGMENT_ALPHA_SOURCE_SGIS = 33621
  integer(4), parameter :: GL_PIXEL_FRAGMENT_RGB_SOURCE_SGIS = 33620
  integer(4), parameter :: GL_PIXEL_GROUP_COLOR_SGIS = 33622
  integer(4), parameter :: GL_PIXEL_MAG_FILTER_EXT = 33585
  integer(4), parameter :: GL_PIXEL_MAP_A_TO_A = 3193
  integer(4), parameter :: GL_PIXEL_MAP_A_TO_A_SIZE = 3257
  integer(4), parameter :: GL_PIXEL_MAP_B_TO_B = 3192
  integer(4), parameter :: GL_PIXEL_MAP_B_TO_B_SIZE = 3256
  integer(4), parameter :: GL_PIXEL_MAP_G_TO_G = 3191
  integer(4), parameter :: GL_PIXEL_MAP_G_TO_G_SIZE = 3255
  integer(4), parameter :: GL_PIXEL_MAP_I_TO_A = 3189
  integer(4), parameter :: GL_PIXEL_MAP_I_TO_A_SIZE = 3253
  integer(4), parameter :: GL_PIXEL_MAP_I_TO_B = 3188
  integer(4), parameter :: GL_PIXEL_MAP_I_TO_B_SIZE = 3252
  integer(4), parameter :: GL_PIXEL_MAP_I_TO_G = 3187
  integer(4), parameter :: GL_PIXEL_MAP_I_TO_G_SIZE = 3251
  integer(4), parameter :: GL_PIXEL_MAP_I_TO_I = 3184
  integer(4), parameter :: GL_PIXEL_MAP_I_TO_I_SIZE = 3248
  integer(4), parameter :: GL_PIXEL_MAP_I_TO_R = 3186
  integer(4), parameter :: GL_PIXEL_MAP_I_TO_R_SIZE = 3250
  integer(4), parameter :: GL_PIXEL_MAP_R_TO_R = 3190
  integer(4), parameter :: GL_PIXEL_MAP_R_TO_R_SIZE = 3254
  integer(4), parameter :: GL_PIXEL_MAP_S_TO_S = 3185
  integer(4), parameter :: GL_PIXEL_MAP_S_TO_S_SIZE = 3249
  integer(4), parameter :: GL_PIXEL_MIN_FILTER_EXT = 33586
  integer(4), parameter :: GL_PIXEL_MODE_BIT = 32
  integer(4), parameter :: GL_PIXEL_PACK_BUFFER = 35051
  integer(4), parameter :: GL_PIXEL_PACK_BUFFER_ARB = 35051
  integer(4), parameter :: GL_PIXEL_PACK_BUFFER_BINDING = 35053
  integer(4), parameter :: GL_PIXEL_PACK_BUFFER_BINDING_ARB = 35053
  integer(4), parameter :: GL_PIXEL_PACK_BUFFER_BINDING_EXT = 35053
  integer(4), parameter :: GL_PIXEL_PACK_BUFFER_EXT = 35051
  integer(4), parameter :: GL_PIXEL_SUBSAMPLE_2424_SGIX = 34211
  integer(4), parameter :: GL_PIXEL_SUBSAMPLE_4242_SGIX = 34212
  integer(4), parameter :: GL_PIXEL_SUBSAMPLE_4444_SGIX = 34210
  integer(4), parameter :: GL_PIXEL_TEXTURE_SGIS = 33619
  integer(4), parameter :: GL_PIXEL_TEX_GEN_MODE_SGIX = 33579
  integer(4), parameter :: GL_PIXEL_TEX_GEN_SGIX = 33081
  integer(4), parameter :: GL_PIXEL_TILE_BEST_ALIGNMENT_SGIX = 33086
  integer(4), parameter :: GL_PIXEL_TILE_CACHE_INCREMENT_SGIX = 33087
  integer(4), parameter :: GL_PIXEL_TILE_CACHE_SIZE_SGIX = 33093
  integer(4), parameter :: GL_PIXEL_TILE_GRID_DEPTH_SGIX = 33092
  integer(4), parameter :: GL_PIXEL_TILE_GRID_HEIGHT_SGIX = 33091
  integer(4), parameter :: GL_PIXEL_TILE_GRID_WIDTH_SGIX = 33090
  integer(4), parameter :: GL_PIXEL_TILE_HEIGHT_SGIX = 33089
  integer(4), parameter :: GL_PIXEL_TILE_WIDTH_SGIX = 33088
  integer(4), parameter :: GL_PIXEL_TRANSFORM_2D_EXT = 33584
  integer(4), parameter :: GL_PIXEL_TRANSFORM_2D_MATRIX_EXT = 33592
  integer(4), parameter :: GL_PIXEL_TRANSFORM_2D_STACK_DEPTH_EXT = 33590
  integer(4), parameter :: GL_PIXEL_UNPACK_BUFFER = 35052
  integer(4), parameter :: GL_PIXEL_UNPACK_BUFFER_ARB = 35052
  integer(4), parameter :: GL_PIXEL_UNPACK_BUFFER_BINDING = 35055
  integer(4), parameter :: GL_PIXEL_UNPACK_BUFFER_BINDING_ARB = 35055
  integer(4), parameter :: GL_PIXEL_UNPACK_BUFFER_BINDING_EXT = 35055
  integer(4), parameter :: GL_PIXEL_UNPACK_BUFFER_EXT = 35052
  integer(4), parameter :: GL_PLUS_CLAMPED_ALPHA_NV = 37554
  integer(4), parameter :: GL_PLUS_CLAMPED_NV = 37553
  integer(4), parameter :: GL_PLUS_DARKER_NV = 37522
  integer(4), parameter :: GL_PLUS_NV = 37521
  integer(4), parameter :: GL_PN_TRIANGLES_ATI = 34800
  integer(4), parameter :: GL_PN_TRIANGLES_NORMAL_MODE_ATI = 34803
  integer(4), parameter :: GL_PN_TRIANGLES_NORMAL_MODE_LINEAR_ATI = 34807
  integer(4), parameter :: GL_PN_TRIANGLES_NORMAL_MODE_QUADRATIC_ATI = 34808
  integer(4), parameter :: GL_PN_TRIANGLES_POINT_MODE_ATI = 34802
  integer(4), parameter :: GL_PN_TRIANGLES_POINT_MODE_CUBIC_ATI = 34806
  integer(4), parameter :: GL_PN_TRIANGLES_POINT_MODE_LINEAR_ATI = 34805
  integer(4), parameter :: GL_PN_TRIANGLES_TESSELATION_LEVEL_ATI = 34804
  integer(4), parameter :: GL_POINT = 6912
  integer(4), parameter :: GL_POINTS = 0
  integer(4), parameter :: GL_POINT_BIT = 2
  integer(4), parameter :: GL_POINT_DISTANCE_ATTENUATION = 33065
  integer(4), parameter :: GL_POINT_DISTANCE_ATTENUATION_ARB = 33065
  integer(4), parameter :: GL_POINT_FADE_THRESHOLD_SIZE = 33064
  integer(4), parameter :: GL_POINT_FADE_THRESHOLD_SIZE_ARB = 33064
  integer(4), parameter :: GL_POINT_FADE_THRESHOLD_SIZE_EXT = 33064
  integer(4), parameter :: GL_POINT_FADE_THRESHOLD_SIZE_SGIS = 33064
  integer(4), parameter :: GL_POINT_SIZE = 2833
  integer(4), parameter :: GL_POINT_SIZE_GRANULARITY = 2835
  integer(4), parameter :: GL_POINT_SIZE_MAX = 33063
  integer(4), parameter :: GL_POINT_SIZE_MAX_ARB = 33063
  integer(4), parameter :: GL_POINT_SIZE_MAX_EXT = 33063
  integer(4), parameter :: GL_POINT_SIZE_MAX_SGIS = 33063
  integer(4), parameter :: GL_POINT_SIZE_MIN = 33062
  integer(4), parameter :: GL_POINT_SIZE_MIN_ARB = 33062
  integer(4), parameter :: GL_POINT_SIZE_MIN_EXT = 33062
  integer(4), parameter :: GL_POINT_SIZE_MIN_SGIS = 33062
  integer(4), parameter :: GL_POINT_SIZE_RANGE = 2834
  integer(4), parameter :: GL_POINT_SMOOTH = 2832
  integer(4), parameter :: GL_POINT_SMOOTH_HINT = 3153
  integer(4), parameter :: GL_POINT_SPRITE = 34913
  integer(4), parameter :: GL_POINT_SPRITE_ARB = 34913
  integer(4), parameter :: GL_POINT_SPRITE_COORD_ORIGIN = 36000
  integer(4), parameter :: GL_POINT_SPRITE_NV = 34913
  integer(4), parameter :: GL_POINT_SPRITE_R_MODE_NV = 34915
  integer(4), parameter :: GL_POINT_TOKEN = 1793
  integer(4), parameter :: GL_POLYGON = 9
  integer(4), parameter :: GL_POLYGON_BIT = 8
  integer(4), parameter :: GL_POLYGON_MODE = 2880
  integer(4), parameter :: GL_POLYGON_OFFSET_BIAS_EXT = 32825
  integer(4), parameter :: GL_POLYGON_OFFSET_CLAMP = 36379
  integer(4), parameter :: GL_POLYGON_OFFSET_CLAMP_EXT = 36379
  integer(4), parameter :: GL_POLYGON_OFFSET_COMMAND_NV = 14
  integer(4), parameter :: GL_POLYGON_OFFSET_EXT = 32823
  integer(4), parameter :: GL_POLYGON_OFFSET_FACTOR = 32824
  integer(4), parameter :: GL_POLYGON_OFFSET_FACTOR_EXT = 32824
  integer(4), parameter :: GL_POLYGON_OFFSET_FILL = 32823
  integer(4), parameter :: GL_POLYGON_OFFSET_LINE = 10754
  integer(4), parameter :: GL_POLYGON_OFFSET_POINT = 10753
  integer(4), parameter :: GL_POLYGON_OFFSET_UNITS = 10752
  integer(4), parameter :: GL_POLYGON_SMOOTH = 2881
  integer(4), parameter :: GL_POLYGON_SMOOTH_HINT = 3155
  integer(4), parameter :: GL_POLYGON_STIPPLE = 2882
  integer(4), parameter :: GL_POLYGON_STIPPLE_BIT = 16
  integer(4), parameter :: GL_POLYGON_TOKEN = 1795
  integer(4), parameter :: GL_POSITION = 4611
  integer(4), parameter :: GL_POST_COLOR_MATRIX_ALPHA_BIAS = 32955
  integer(4), parameter :: GL_POST_COLOR_MATRIX_ALPHA_BIAS_SGI = 32955
  integer(4), parameter :: GL_POST_COLOR_MATRIX_ALPHA_SCALE = 32951
  integer(4), parameter :: GL_POST_COLOR_MATRIX_ALPHA_SCALE_SGI = 32951
  integer(4), parameter :: GL_POST_COLOR_MATRIX_BLUE_BIAS = 32954
  integer(4), parameter :: GL_POST_COLOR_MATRIX_BLUE_BIAS_SGI = 32954
  integer(4), parameter :: GL_POST_COLOR_MATRIX_BLUE_SCALE = 32950
  integer(4), parameter :: GL_POST_COLOR_MATRIX_BLUE_SCALE_SGI = 32950
  integer(4), parameter :: GL_POST_COLOR_MATRIX_COLOR_TABLE = 32978
  integer(4), parameter :: GL_POST_COLOR_MATRIX_COLOR_TABLE_SGI = 32978
  integer(4), parameter :: GL_POST_COLOR_MATRIX_GREEN_BIAS = 32953
  integer(4), parameter :: GL_POST_COLOR_MATRIX_GREEN_BIAS_SGI = 32953
  integer(4), parameter :: GL_POST_COLOR_MATRIX_GREEN_SCALE = 32949
  integer(4), parameter :: GL_POST_COLOR_MATRIX_GREEN_SCALE_SGI = 32949
  integer(4), parameter :: GL_POST_COLOR_MATRIX_RED_BIAS = 32952
  integer(4), parameter :: GL_POST_COLOR_MATRIX_RED_BIAS_SGI = 32952
  integer(4), parameter :: GL_POST_COLOR_MATRIX_RED_SCALE = 32948
  integer(4), parameter :: GL_POST_COLOR_MATRIX_RED_SCALE_SGI = 32948
  integer(4), parameter :: GL_POST_CONVOLUTION_ALPHA_BIAS = 32803
  integer(4), parameter :: GL_POST_CONVOLUTION_ALPHA_BIAS_EXT = 32803
  integer(4), parameter :: GL_POST_CONVOLUTION_ALPHA_SCALE = 32799
  integer(4), parameter :: GL_POST_CONVOLUTION_ALPHA_SCALE_EXT = 32799
  integer(4), parameter :: GL_POST_CONVOLUTION_BLUE_BIAS = 32802
  integer(4), parameter :: GL_POST_CONVOLUTION_BLUE_BIAS_EXT = 32802
  integer(4), parameter :: GL_POST_CONVOLUTION_BLUE_SCALE = 32798
  integer(4), parameter :: GL_POST_CONVOLUTION_BLUE_SCALE_EXT = 32798
  integer(4), parameter :: GL_POST_CONVOLUTION_COLOR_TABLE = 32977
  integer(4), parameter :: GL_POST_CONVOLUTION_COLOR_TABLE_SGI = 32977
  integer(4), parameter :: GL_POST_CONVOLUTION_GREEN_BIAS = 32801
  integer(4), parameter :: GL_POST_CONVOLUTION_GREEN_BIAS_EXT = 32801
  integer(4), parameter :: GL_POST_CONVOLUTION_GREEN_SCALE = 32797
  integer(4), parameter :: GL_POST_CONVOLUTION_GREEN_SCALE_EXT = 32797
  integer(4), parameter :: GL_POST_CONVOLUTION_RED_BIAS = 32800
  integer(4), parameter :: GL_POST_CONVOLUTION_RED_BIAS_EXT = 32800
  integer(4), parameter :: GL_POST_CONVOLUTION_RED_SCALE = 32796
  integer(4), parameter :: GL_POST_CONVOLUTION_RED_SCALE_EXT = 32796
  integer(4), parameter :: GL_POST_IMAGE_TRANSFORM_COLOR_TABLE_HP = 33122
  integer(4), parameter :: GL_POST_TEXTURE_FILTER_BIAS_RANGE_SGIX = 33147
  integer(4), parameter :: GL_POST_TEXTURE_FILTER_BIAS_SGIX = 33145
  integer(4), parameter :: GL_POST_TEXTURE_FILTER_SCALE_RANGE_SGIX = 33148
  integer(4), parameter :: GL_POST_TEXTURE_FILTER_SCALE_SGIX = 33146
  integer(4), parameter :: GL_PREFER_DOUBLEBUFFER_HINT_PGI = 107000
  integer(4), parameter :: GL_PRESENT_DURATION_NV = 36395
  integer(4), parameter :: GL_PRESENT_TIME_NV = 36394
  integer(4), parameter :: GL_PRESERVE_ATI = 34658
  integer(4), parameter :: GL_PREVIOUS = 34168
  integer(4), parameter :: GL_PREVIOUS_ARB = 34168
  integer(4), parameter :: GL_PREVIOUS_EXT = 34168
  integer(4), parameter :: GL_PREVIOUS_TEXTURE_INPUT_NV = 34532
  integer(4), parameter :: GL_PRIMARY_COLOR = 34167
  integer(4), parameter :: GL_PRIMARY_COLOR_ARB = 34167
  integer(4), parameter :: GL_PRIMARY_COLOR_EXT = 34167
  integer(4), parameter :: GL_PRIMARY_COLOR_NV = 34092
  integer(4), parameter :: GL_PRIMITIVES_GENERATED = 35975
  integer(4), parameter :: GL_PRIMITIVES_GENERATED_EXT = 35975
  integer(4), parameter :: GL_PRIMITIVES_GENERATED_NV = 35975
  integer(4), parameter :: GL_PRIMITIVES_SUBMITTED = 33519
  integer(4), parameter :: GL_PRIMITIVES_SUBMITTED_ARB = 33519
  integer(4), parameter :: GL_PRIMITIVE_BOUNDING_BOX_ARB = 37566
  integer(4), parameter :: GL_PRIMITIVE_ID_NV = 35964
  integer(4), parameter :: GL_PRIMITIVE_RESTART = 36765
  integer(4), parameter :: GL_PRIMITIVE_RESTART_FIXED_INDEX = 36201
  integer(4), parameter :: GL_PRIMITIVE_RESTART_FOR_PATCHES_SUPPORTED = 33313
  integer(4), parameter :: GL_PRIMITIVE_RESTART_INDEX = 36766
  integer(4), parameter :: GL_PRIMITIVE_RESTART_INDEX_NV = 34137
  integer(4), parameter :: GL_PRIMITIVE_RESTART_NV = 34136
  integer(4), parameter :: GL_PROGRAM = 33506
  integer(4), parameter :: GL_PROGRAMMABLE_SAMPLE_LOCATION_ARB = 37697
  integer(4), parameter :: GL_PROGRAMMABLE_SAMPLE_LOCATION_NV = 37697
  integer(4), parameter :: GL_PROGRAMMABLE_SAMPLE_LOCATION_TABLE_SIZE_ARB = 37696
  integer(4), parameter :: GL_PROGRAMMABLE_SAMPLE_LOCATION_TABLE_SIZE_NV = 37696
  integer(4), parameter :: GL_PROGRAM_ADDRESS_REGISTERS_ARB = 34992
  integer(4), parameter :: GL_PROGRAM_ALU_INSTRUCTIONS_ARB = 34821
  integer(4), parameter :: GL_PROGRAM_ATTRIBS_ARB = 34988
  integer(4), parameter :: GL_PROGRAM_ATTRIB_COMPONENTS_NV = 35078
  integer(4), parameter :: GL_PROGRAM_BINARY_FORMATS = 34815
  integer(4), parameter :: GL_PROGRAM_BINARY_FORMAT_MESA = 34655
  integer(4), parameter :: GL_PROGRAM_BINARY_LENGTH = 34625
  integer(4), parameter :: GL_PROGRAM_BINARY_RETRIEVABLE_HINT = 33367
  integer(4), parameter :: GL_PROGRAM_BINDING_ARB = 34423
  integer(4), parameter :: GL_PROGRAM_ERROR_POSITION_ARB = 34379
  integer(4), parameter :: GL_PROGRAM_ERROR_POSITION_NV = 34379
  integer(4), parameter :: GL_PROGRAM_ERROR_STRING_ARB = 34932
  integer(4), parameter :: GL_PROGRAM_ERROR_STRING_NV = 34932
  integer(4), parameter :: GL_PROGRAM_FORMAT_ARB = 34934
  integer(4), parameter :: GL_PROGRAM_FORMAT_ASCII_ARB = 34933
  integer(4), parameter :: GL_PROGRAM_INPUT = 37603
  integer(4), parameter :: GL_PROGRAM_INSTRUCTIONS_ARB = 34976
  integer(4), parameter :: GL_PROGRAM_LENGTH_ARB = 34343
  integer(4), parameter :: GL_PROGRAM_LENGTH_NV = 34343
  integer(4), parameter :: GL_PROGRAM_MATRIX_EXT = 36397
  integer(4), parameter :: GL_PROGRAM_MATRIX_STACK_DEPTH_EXT = 36399
  integer(4), parameter :: GL_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB = 34994
  integer(4), parameter :: GL_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB = 34824
  integer(4), parameter :: GL_PROGRAM_NATIVE_ATTRIBS_ARB = 34990
  integer(4), parameter :: GL_PROGRAM_NATIVE_INSTRUCTIONS_ARB = 34978
  integer(4), parameter :: GL_PROGRAM_NATIVE_PARAMETERS_ARB = 34986
  integer(4), parameter :: GL_PROGRAM_NATIVE_TEMPORARIES_ARB = 34982
  integer(4), parameter :: GL_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB = 34826
  integer(4), parameter :: GL_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB = 34825
  integer(4), parameter :: GL_PROGRAM_OBJECT_ARB = 35648
  integer(4), parameter :: GL_PROGRAM_OBJECT_EXT = 35648
  integer(4), parameter :: GL_PROGRAM_OUTPUT = 37604
  integer(4), parameter :: GL_PROGRAM_PARAMETERS_ARB = 34984
  integer(4), parameter :: GL_PROGRAM_PARAMETER_NV = 34372
  integer(4), parameter :: GL_PROGRAM_PIPELINE = 33508
  integer(4), parameter :: GL_PROGRAM_PIPELINE_BINDING = 33370
  integer(4), parameter :: GL_PROGRAM_PIPELINE_OBJECT_EXT = 35407
  integer(4), parameter :: GL_PROGRAM_POINT_SIZE = 34370
  integer(4), parameter :: GL_PROGRAM_POINT_SIZE_ARB = 34370
  integer(4), parameter :: GL_PROGRAM_POINT_SIZE_EXT = 34370
  integer(4), parameter :: GL_PROGRAM_RESIDENT_NV = 34375
  integer(4), parameter :: GL_PROGRAM_RESULT_COMPONENTS_NV = 35079
  integer(4), parameter :: GL_PROGRAM_SEPARABLE = 33368
  integer(4), parameter :: GL_PROGRAM_STRING_ARB = 34344
  integer(4), parameter :: GL_PROGRAM_STRING_NV = 34344
  integer(4), parameter :: GL_PROGRAM_TARGET_NV = 34374
  integer(4), parameter :: GL_PROGRAM_TEMPORARIES_ARB = 34980
  integer(4), parameter :: GL_PROGRAM_TEX_INDIRECTIONS_ARB = 34823
  integer(4), parameter :: GL_PROGRAM_TEX_INSTRUCTIONS_ARB = 34822
  integer(4), parameter :: GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB = 34998
  integer(4), parameter :: GL_PROJECTION = 5889
  integer(4), parameter :: GL_PROJECTION_MATRIX = 2983
  integer(4), parameter :: GL_PROJECTION_STACK_DEPTH = 2980
  integer(4), parameter :: GL_PROTECTED_MEMORY_OBJECT_EXT = 38299
  integer(4), parameter :: GL_PROVOKING_VERTEX = 36431
  integer(4), parameter :: GL_PROVOKING_VERTEX_EXT = 36431
  integer(4), parameter :: GL_PROXY_COLOR_TABLE = 32979
  integer(4), parameter :: GL_PROXY_COLOR_TABLE_SGI = 32979
  integer(4), parameter :: GL_PROXY_HISTOGRAM = 32805
  integer(4), parameter :: GL_PROXY_HISTOGRAM_EXT = 32805
  integer(4), parameter :: GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE = 32981
  integer(4), parameter :: GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE_SGI = 32981
  integer(4), parameter :: GL_PROXY_POST_CONVOLUTION_COLOR_TABLE = 32980
  integer(4), parameter :: GL_PROXY_POST_CONVOLUTION_COLOR_TABLE_SGI = 32980
  integer(4), parameter :: GL_PROXY_POST_IMAGE_TRANSFORM_COLOR_TABLE_HP = 33123
  integer(4), parameter :: GL_PROXY_TEXTURE_1D = 32867
  integer(4), parameter :: GL_PROXY_TEXTURE_1D_ARRAY = 35865
  integer(4), parameter :: GL_PROXY_TEXTURE_1D_ARRAY_EXT = 35865
  integer(4), parameter :: GL_PROXY_TEXTURE_1D_EXT = 32867
  integer(4), parameter :: GL_PROXY_TEXTURE_1D_STACK_MESAX = 34651
  integer(4), parameter :: GL_PROXY_TEXTURE_2D = 32868
  integer(4), parameter :: GL_PROXY_TEXTURE_2D_ARRAY = 35867
  integer(4), parameter :: GL_PROXY_TEXTURE_2D_ARRAY_EXT = 35867
  integer(4), parameter :: GL_PROXY_TEXTURE_2D_EXT = 32868
  integer(4), parameter :: GL_PROXY_TEXTURE_2D_MULTISAMPLE = 37121
  integer(4), parameter :: GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY = 37123
  integer(4), parameter :: GL_PROXY_TEXTURE_2D_STACK_MESAX = 34652
  integer(4), parameter :: GL_PROXY_TEXTURE_3D = 32880
  integer(4), parameter :: GL_PROXY_TEXTURE_3D_EXT = 32880
  integer(4), parameter :: GL_PROXY_TEXTURE_4D_SGIS = 33077
  integer(4), parameter :: GL_PROXY_TEXTURE_COLOR_TABLE_SGI = 32957
  integer(4), parameter :: GL_PROXY_TEXTURE_CUBE_MAP = 34075
  integer(4), parameter :: GL_PROXY_TEXTURE_CUBE_MAP_ARB = 34075
  integer(4), parameter :: GL_PROXY_TEXTURE_CUBE_MAP_ARRAY = 36875
  integer(4), parameter :: GL_PROXY_TEXTURE_CUBE_MAP_ARRAY_ARB = 36875
  integer(4), parameter :: GL_PROXY_TEXTURE_CUBE_MAP_EXT = 34075
  integer(4), parameter :: GL_PROXY_TEXTURE_RECTANGLE = 34039
  integer(4), parameter :: GL_PROXY_TEXTURE_RECTANGLE_ARB = 34039
  integer(4), parameter :: GL_PROXY_TEXTURE_RECTANGLE_NV = 34039
  integer(4), parameter :: GL_PURGEABLE_APPLE = 35357
  integer(4), parameter :: GL_PURGED_CONTEXT_RESET_NV = 37563
  integer(4), parameter :: GL_Q = 8195
  integer(4), parameter :: GL_QUADRATIC_ATTENUATION = 4617
  integer(4), parameter :: GL_QUADRATIC_CURVE_TO_NV = 10
  integer(4), parameter :: GL_QUADS = 7
  integer(4), parameter :: GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION = 36428
  integer(4), parameter :: GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION_EXT = 36428
  integer(4), parameter :: GL_QUAD_ALPHA4_SGIS = 33054
  integer(4), parameter :: GL_QUAD_ALPHA8_SGIS = 33055
  integer(4), parameter :: GL_QUAD_INTENSITY4_SGIS = 33058
  integer(4), parameter :: GL_QUAD_INTENSITY8_SGIS = 33059
  integer(4), parameter :: GL_QUAD_LUMINANCE4_SGIS = 33056
  integer(4), parameter :: GL_QUAD_LUMINANCE8_SGIS = 33057
  integer(4), parameter :: GL_QUAD_MESH_SUN = 34324
  integer(4), parameter :: GL_QUAD_STRIP = 8
  integer(4), parameter :: GL_QUAD_TEXTURE_SELECT_SGIS = 33061
  integer(4), parameter :: GL_QUARTER_BIT_ATI = 16
  integer(4), parameter :: GL_QUERY = 33507
  integer(4), parameter :: GL_QUERY_ALL_EVENT_BITS_AMD = -1
  integer(4), parameter :: GL_QUERY_BUFFER = 37266
  integer(4), parameter :: GL_QUERY_BUFFER_AMD = 37266
  integer(4), parameter :: GL_QUERY_BUFFER_BARRIER_BIT = 32768
  integer(4), parameter :: GL_QUERY_BUFFER_BINDING = 37267
  integer(4), parameter :: GL_QUERY_BUFFER_BINDING_AMD = 37267
  integer(4), parameter :: GL_QUERY_BY_REGION_NO_WAIT = 36374
  integer(4), parameter :: GL_QUERY_BY_REGION_NO_WAIT_INVERTED = 36378
  integer(4), parameter :: GL_QUERY_BY_REGION_NO_WAIT_NV = 36374
  integer(4), parameter :: GL_QUERY_BY_REGION_WAIT = 36373
  integer(4), parameter :: GL_QUERY_BY_REGION_WAIT_INVERTED = 36377
  integer(4), parameter :: GL_QUERY_BY_REGION_WAIT_NV = 36373
  integer(4), parameter :: GL_QUERY_COUNTER_BITS = 34916
  integer(4), parameter :: GL_QUERY_COUNTER_BITS_ARB = 34916
  integer(4), parameter :: GL_QUERY_DEPTH_BOUNDS_FAIL_EVENT_BIT_AMD = 8
  integer(4), parameter :: GL_QUERY_DEPTH_FAIL_EVENT_BIT_AMD = 2
  integer(4), parameter :: GL_QUERY_DEPTH_PASS_EVENT_BIT_AMD = 1
  integer(4), parameter :: GL_QUERY_NO_WAIT = 36372
  integer(4), parameter :: GL_QUERY_NO_WAIT_INVERTED = 36376
  integer(4), parameter :: GL_QUERY_NO_WAIT_NV = 36372
  integer(4), parameter :: GL_QUERY_OBJECT_AMD = 37203
  integer(4), parameter :: GL_QUERY_OBJECT_EXT = 37203
  integer(4), parameter :: GL_QUERY_RESOURCE_BUFFEROBJECT_NV = 38215
  integer(4), parameter :: GL_QUERY_RESOURCE_MEMTYPE_VIDMEM_NV = 38210
  integer(4), parameter :: GL_QUERY_RESOURCE_RENDERBUFFER_NV = 38214
  integer(4), parameter :: GL_QUERY_RESOURCE_SYS_RESERVED_NV = 38212
  integer(4), parameter :: GL_QUERY_RESOURCE_TEXTURE_NV = 38213
  integer(4), parameter :: GL_QUERY_RESOURCE_TYPE_VIDMEM_ALLOC_NV = 38208
  integer(4), parameter :: GL_QUERY_RESULT = 34918
  integer(4), parameter :: GL_QUERY_RESULT_ARB = 34918
  integer(4), parameter :: GL_QUERY_RESULT_AVAILABLE = 34919
  integer(4), parameter :: GL_QUERY_RESULT_AVAILABLE_ARB = 34919
  integer(4), parameter :: GL_QUERY_RESULT_NO_WAIT = 37268
  integer(4), parameter :: GL_QUERY_RESULT_NO_WAIT_AMD = 37268
  integer(4), parameter :: GL_QUERY_STENCIL_FAIL_EVENT_BIT_AMD = 4
  integer(4), parameter :: GL_QUERY_TARGET = 33514
  integer(4), parameter :: GL_QUERY_WAIT = 36371
  integer(4), parameter :: GL_QUERY_WAIT_INVERTED = 36375
  integer(4), parameter :: GL_QUERY_WAIT_NV = 36371
  integer(4), parameter :: GL_R = 8194
  integer(4), parameter :: GL_R11F_G11F_B10F = 35898
  integer(4), parameter :: GL_R11F_G11F_B10F_EXT = 35898
  integer(4), parameter :: GL_R16 = 33322
  integer(4), parameter :: GL_R16F = 33325
  integer(4), parameter :: GL_R16I = 33331
  integer(4), parameter :: GL_R16UI = 33332
  integer(4), parameter :: GL_R16_SNORM = 36760
  integer(4), parameter :: GL_R1UI_C3F_V3F_SUN = 34246
  integer(4), parameter :: GL_R1UI_C4F_N3F_V3F_SUN = 34248
  integer(4), parameter :: GL_R1UI_C4UB_V3F_SUN = 34245
  integer(4), parameter :: GL_R1UI_N3F_V3F_SUN = 34247
  integer(4), parameter :: GL_R1UI_T2F_C4F_N3F_V3F_SUN = 34251
  integer(4), parameter :: GL_R1UI_T2F_N3F_V3F_SUN = 34250
  integer(4), parameter :: GL_R1UI_T2F_V3F_SUN = 34249
  integer(4), parameter :: GL_R1UI_V3F_SUN = 34244
  integer(4), parameter :: GL_R32F = 33326
  integer(4), parameter :: GL_R32I = 33333
  integer(4), parameter :: GL_R32UI = 33334
  integer(4), parameter :: GL_R3_G3_B2 = 10768
  integer(4), parameter :: GL_R8 = 33321
  integer(4), parameter :: GL_R8I = 33329
  integer(4), parameter :: GL_R8UI = 33330
  integer(4), parameter :: GL_R8_SNORM = 36756
  integer(4), parameter :: GL_RASTERIZER_DISCARD = 35977
  integer(4), parameter :: GL_RASTERIZER_DISCARD_EXT = 35977
  integer(4), parameter :: GL_RASTERIZER_DISCARD_NV = 35977
  integer(4), parameter :: GL_RASTER_FIXED_SAMPLE_LOCATIONS_EXT = 37674
  integer(4), parameter :: GL_RASTER_MULTISAMPLE_EXT = 37671
  integer(4), parameter :: GL_RASTER_POSITION_UNCLIPPED_IBM = 103010
  integer(4), parameter :: GL_RASTER_SAMPLES_EXT = 37672
  integer(4), parameter :: GL_READ_BUFFER = 3074
  integer(4), parameter :: GL_READ_FRAMEBUFFER = 36008
  integer(4), parameter :: GL_READ_FRAMEBUFFER_BINDING = 36010
  integer(4), parameter :: GL_READ_FRAMEBUFFER_BINDING_EXT = 36010
  integer(4), parameter :: GL_READ_FRAMEBUFFER_EXT = 36008
  integer(4), parameter :: GL_READ_ONLY = 35000
  integer(4), parameter :: GL_READ_ONLY_ARB = 35000
  integer(4), parameter :: GL_READ_PIXELS = 33420
  integer(4), parameter :: GL_READ_PIXELS_FORMAT = 33421
  integer(4), parameter :: GL_READ_PIXELS_TYPE = 33422
  integer(4), parameter :: GL_READ_PIXEL_DATA_RANGE_LENGTH_NV = 34939
  integer(4), parameter :: GL_READ_PIXEL_DATA_RANGE_NV = 34937
  integer(4), parameter :: GL_READ_PIXEL_DATA_RANGE_POINTER_NV = 34941
  integer(4), parameter :: GL_READ_WRITE = 35002
  integer(4), parameter :: GL_READ_WRITE_ARB = 35002
  integer(4), parameter :: GL_RECLAIM_MEMORY_HINT_PGI = 107006
  integer(4), parameter :: GL_RECT_NV = 246
  integer(4), parameter :: GL_RED = 6403
  integer(4), parameter :: GL_REDUCE = 32790
  integer(4), parameter :: GL_REDUCE_EXT = 32790
  integer(4), parameter :: GL_RED_BIAS = 3349
  integer(4), parameter :: GL_RED_BITS = 3410
  integer(4), parameter :: GL_RED_BIT_ATI = 1
  integer(4), parameter :: GL_RED_INTEGER = 36244
  integer(4), parameter :: GL_RED_INTEGER_EXT = 36244
  integer(4), parameter :: GL_RED_MAX_CLAMP_INGR = 34148
  integer(4), parameter :: GL_RED_MIN_CLAMP_INGR = 34144
  integer(4), parameter :: GL_RED_NV = 6403
  integer(4), parameter :: GL_RED_SCALE = 3348
  integer(4), parameter :: GL_RED_SNORM = 36752
  integer(4), parameter :: GL_REFERENCED_BY_COMPUTE_SHADER = 37643
  integer(4), parameter :: GL_REFERENCED_BY_FRAGMENT_SHADER = 37642
  integer(4), parameter :: GL_REFERENCED_BY_GEOMETRY_SHADER = 37641
  integer(4), parameter :: GL_REFERENCED_BY_MESH_SHADER_NV = 38304
  integer(4), parameter :: GL_REFERENCED_BY_TASK_SHADER_NV = 38305
  integer(4), parameter :: GL_REFERENCED_BY_TESS_CONTROL_SHADER = 37639
  integer(4), parameter :: GL_REFERENCED_BY_TESS_EVALUATION_SHADER = 37640
  integer(4), parameter :: GL_REFERENCED_BY_VERTEX_SHADER = 37638
  integer(4), parameter :: GL_REFERENCE_PLANE_EQUATION_SGIX = 33150
  integer(4), parameter :: GL_REFERENCE_PLANE_SGIX = 33149
  integer(4), parameter :: GL_REFLECTION_MAP = 34066
  integer(4), parameter :: GL_REFLECTION_MAP_ARB = 34066
  integer(4), parameter :: GL_REFLECTION_MAP_EXT = 34066
  integer(4), parameter :: GL_REFLECTION_MAP_NV = 34066
  integer(4), parameter :: GL_REGISTER_COMBINERS_NV = 34082
  integer(4), parameter :: GL_REG_0_ATI = 35105
  integer(4), parameter :: GL_REG_10_ATI = 35115
  integer(4), parameter :: GL_REG_11_ATI = 35116
  integer(4), parameter :: GL_REG_12_ATI = 35117
  integer(4), parameter :: GL_REG_13_ATI = 35118
  integer(4), parameter :: GL_REG_14_ATI = 35119
  integer(4), parameter :: GL_REG_15_ATI = 35120
  integer(4), parameter :: GL_REG_16_ATI = 35121
  integer(4), parameter :: GL_REG_17_ATI = 35122
  integer(4), parameter :: GL_REG_18_ATI = 35123
  integer(4), parameter :: GL_REG_19_ATI = 35124
  integer(4), parameter :: GL_REG_1_ATI = 35106
  integer(4), parameter :: GL_REG_20_ATI = 35125
  integer(4), parameter :: GL_REG_21_ATI = 35126
  integer(4), parameter :: GL_REG_22_ATI = 35127
  integer(4), parameter :: GL_REG_23_ATI = 35128
  integer(4), parameter :: GL_REG_24_ATI = 35129
  integer(4), parameter :: GL_REG_25_ATI = 35130
  integer(4), parameter :: GL_REG_26_ATI = 35131
  integer(4), parameter :: GL_REG_27_ATI = 35132
  integer(4), parameter :: GL_REG_28_ATI = 35133
  integer(4), parameter :: GL_REG_29_ATI = 35134
  integer(4), parameter :: GL_REG_2_ATI = 35107
  integer(4), parameter :: GL_REG_30_ATI = 35135
  integer(4), parameter :: GL_REG_31_ATI = 35136
  integer(4), parameter :: GL_REG_3_ATI = 35108
  integer(4), parameter :: GL_REG_4_ATI = 35109
  integer(4), parameter :: GL_REG_5_ATI = 35110
  integer(4), parameter :: GL_REG_6_ATI = 35111
  integer(4), parameter :: GL_REG_7_ATI = 35112
  integer(4), parameter :: GL_REG_8_ATI = 35113
  integer(4), parameter :: GL_REG_9_ATI = 35114
  integer(4), parameter :: GL_RELATIVE_ARC_TO_NV = 255
  integer(4), parameter :: GL_RELATIVE_CONIC_CURVE_TO_NV = 27
  integer(4), parameter :: GL_RELATIVE_CUBIC_CURVE_TO_NV = 13
  integer(4), parameter :: GL_RELATIVE_HORIZONTAL_LINE_TO_NV = 7
  integer(4), parameter :: GL_RELATIVE_LARGE_CCW_ARC_TO_NV = 23
  integer(4), parameter :: GL_RELATIVE_LARGE_CW_ARC_TO_NV = 25
  integer(4), parameter :: GL_RELATIVE_LINE_TO_NV = 5
  integer(4), parameter :: GL_RELATIVE_MOVE_TO_NV = 3
  integer(4), parameter :: GL_RELATIVE_QUADRATIC_CURVE_TO_NV = 11
  integer(4), parameter :: GL_RELATIVE_RECT_NV = 247
  integer(4), parameter :: GL_RELATIVE_ROUNDED_RECT2_NV = 235
  integer(4), parameter :: GL_RELATIVE_ROUNDED_RECT4_NV = 237
  integer(4), parameter :: GL_RELATIVE_ROUNDED_RECT8_NV = 239
  integer(4), parameter :: GL_RELATIVE_ROUNDED_RECT_NV = 233
  integer(4), parameter :: GL_RELATIVE_SMALL_CCW_ARC_TO_NV = 19
  integer(4), parameter :: GL_RELATIVE_SMALL_CW_ARC_TO_NV = 21
  integer(4), parameter :: GL_RELATIVE_SMOOTH_CUBIC_CURVE_TO_NV = 17
  integer(4), parameter :: GL_RELATIVE_SMOOTH_QUADRATIC_CURVE_TO_NV = 15
  integer(4), parameter :: GL_RELATIVE_VERTICAL_LINE_TO_NV = 9
  integer(4), parameter :: GL_RELEASED_APPLE = 35353
  integer(4), parameter :: GL_RENDER = 7168
  integer(4), parameter :: GL_RENDERBUFFER = 36161
  integer(4), parameter :: GL_RENDERBUFFER_ALPHA_SIZE = 36179
  integer(4), parameter :: GL_RENDERBUFFER_ALPHA_SIZE_EXT = 36179
  integer(4), parameter :: GL_RENDERBUFFER_BINDING = 36007
  integer(4), parameter :: GL_RENDERBUFFER_BINDING_EXT = 36007
  integer(4), parameter :: GL_RENDERBUFFER_BLUE_SIZE = 36178
  integer(4), parameter :: GL_RENDERBUFFER_BLUE_SIZE_EXT = 36178
  integer(4), parameter :: GL_RENDERBUFFER_COLOR_SAMPLES_NV = 36368
  integer(4), parameter :: GL_RENDERBUFFER_COVERAGE_SAMPLES_NV = 36011
  integer(4), parameter :: GL_RENDERBUFFER_DEPTH_SIZE = 36180
  integer(4), parameter :: GL_RENDERBUFFER_DEPTH_SIZE_EXT = 36180
  integer(4), parameter :: GL_RENDERBUFFER_EXT = 36161
  integer(4), parameter :: GL_RENDERBUFFER_FREE_MEMORY_ATI = 34813
  integer(4), parameter :: GL_RENDERBUFFER_GREEN_SIZE = 36177
  integer(4), parameter :: GL_RENDERBUFFER_GREEN_SIZE_EXT = 36177
  integer(4), parameter :: GL_RENDERBUFFER_HEIGHT = 36163
  integer(4), parameter :: GL_RENDERBUFFER_HEIGHT_EXT = 36163
  integer(4), parameter :: GL_RENDERBUFFER_INTERNAL_FORMAT = 36164
  integer(4), parameter :: GL_RENDERBUFFER_INTERNAL_FORMAT_EXT = 36164
  integer(4), parameter :: GL_RENDERBUFFER_RED_SIZE = 36176
  integer(4), parameter :: GL_RENDERBUFFER_RED_SIZE_EXT = 36176
  integer(4), parameter :: GL_RENDERBUFFER_SAMPLES = 36011
  integer(4), parameter :: GL_RENDERBUFFER_SAMPLES_EXT = 36011
  integer(4), parameter :: GL_RENDERBUFFER_STENCIL_SIZE = 36181
  integer(4), parameter :: GL_RENDERBUFFER_STENCIL_SIZE_EXT = 36181
  integer(4), parameter :: GL_RENDERBUFFER_STORAGE_SAMPLES_AMD = 37298
  integer(4), parameter :: GL_RENDERBUFFER_WIDTH = 36162
  integer(4), parameter :: GL_RENDERBUFFER_WIDTH_EXT = 36162
  integer(4), parameter :: GL_RENDERER = 7937
  integer(4), parameter :: GL_RENDER_GPU_MASK_NV = 38232
  integer(4), parameter :: GL_RENDER_MODE = 3136
  integer(4), parameter :: GL_REPEAT = 10497
  integer(4), parameter :: GL_REPLACE = 7681
  integer(4), parameter :: GL_REPLACEMENT_CODE_ARRAY_POINTER_SUN = 34243
  integer(4), parameter :: GL_REPLACEMENT_CODE_ARRAY_STRIDE_SUN = 34242
  integer(4), parameter :: GL_REPLACEMENT_CODE_ARRAY_SUN = 34240
  integer(4), parameter :: GL_REPLACEMENT_CODE_ARRAY_TYPE_SUN = 34241
  integer(4), parameter :: GL_REPLACEMENT_CODE_SUN = 33240
  integer(4), parameter :: GL_REPLACE_EXT = 32866
  integer(4), parameter :: GL_REPLACE_MIDDLE_SUN = 2
  integer(4), parameter :: GL_REPLACE_OLDEST_SUN = 3
  integer(4), parameter :: GL_REPLACE_VALUE_AMD = 34635
  integer(4), parameter :: GL_REPLICATE_BORDER = 33107
  integer(4), parameter :: GL_REPLICATE_BORDER_HP = 33107
  integer(4), parameter :: GL_REPRESENTATIVE_FRAGMENT_TEST_NV = 37759
  integer(4), parameter :: GL_RESAMPLE_AVERAGE_OML = 35208
  integer(4), parameter :: GL_RESAMPLE_DECIMATE_OML = 35209
  integer(4), parameter :: GL_RESAMPLE_DECIMATE_SGIX = 33840
  integer(4), parameter :: GL_RESAMPLE_REPLICATE_OML = 35206
  integer(4), parameter :: GL_RESAMPLE_REPLICATE_SGIX = 33843
  integer(4), parameter :: GL_RESAMPLE_ZERO_FILL_OML = 35207
  integer(4), parameter :: GL_RESAMPLE_ZERO_FILL_SGIX = 33844
  integer(4), parameter :: GL_RESCALE_NORMAL = 32826
  integer(4), parameter :: GL_RESCALE_NORMAL_EXT = 32826
  integer(4), parameter :: GL_RESET_NOTIFICATION_STRATEGY = 33366
  integer(4), parameter :: GL_RESET_NOTIFICATION_STRATEGY_ARB = 33366
  integer(4), parameter :: GL_RESTART_PATH_NV = 240
  integer(4), parameter :: GL_RESTART_SUN = 1
  integer(4), parameter :: GL_RETAINED_APPLE = 35355
  integer(4), parameter :: GL_RETURN = 258
  integer(4), parameter :: GL_RG = 33319
  integer(4), parameter :: GL_RG16 = 33324
  integer(4), parameter :: GL_RG16F = 33327
  integer(4), parameter :: GL_RG16I = 33337
  integer(4), parameter :: GL_RG16UI = 33338
  integer(4), parameter :: GL_RG16_SNORM = 36761
  integer(4), parameter :: GL_RG32F = 33328
  integer(4), parameter :: GL_RG32I = 33339
  integer(4), parameter :: GL_RG32UI = 33340
  integer(4), parameter :: GL_RG8 = 33323
  integer(4), parameter :: GL_RG8I = 33335
  integer(4), parameter :: GL_RG8UI = 33336
  integer(4), parameter :: GL_RG8_SNORM = 36757
  integer(4), parameter :: GL_RGB = 6407
  integer(4), parameter :: GL_RGB10 = 32850
  integer(4), parameter :: GL_RGB10_A2 = 32857
  integer(4), parameter :: GL_RGB10_A2UI = 36975
  integer(4), parameter :: GL_RGB10_A2_EXT = 32857
  integer(4), parameter :: GL_RGB10_EXT = 32850
  integer(4), parameter :: GL_RGB12 = 32851
  integer(4), parameter :: GL_RGB12_EXT = 32851
  integer(4), parameter :: GL_RGB16 = 32852
  integer(4), parameter :: GL_RGB16F = 34843
  integer(4), parameter :: GL_RGB16F_ARB = 34843
  integer(4), parameter :: GL_RGB16I = 36233
  integer(4), parameter :: GL_RGB16I_EXT = 36233
  integer(4), parameter :: GL_RGB16UI = 36215
  integer(4), parameter :: GL_RGB16UI_EXT = 36215
  integer(4), parameter :: GL_RGB16_EXT = 32852
  integer(4), parameter :: GL_RGB16_SNORM = 36762
  integer(4), parameter :: GL_RGB2_EXT = 32846
  integer(4), parameter :: GL_RGB32F = 34837
  integer(4), parameter :: GL_RGB32F_ARB = 34837
  integer(4), parameter :: GL_RGB32I = 36227
  integer(4), parameter :: GL_RGB32I_EXT = 36227
  integer(4), parameter :: GL_RGB32UI = 36209
  integer(4), parameter :: GL_RGB32UI_EXT = 36209
  integer(4), parameter :: GL_RGB4 = 32847
  integer(4), parameter :: GL_RGB4_EXT = 32847
  integer(4), parameter :: GL_RGB4_S3TC = 33697
  integer(4), parameter :: GL_RGB5 = 32848
  integer(4), parameter :: GL_RGB565 = 36194
  integer(4), parameter :: GL_RGB5_A1 = 32855
  integer(4), parameter :: GL_RGB5_A1_EXT = 32855
  integer(4), parameter :: GL_RGB5_EXT = 32848
  integer(4), parameter :: GL_RGB8 = 32849
  integer(4), parameter :: GL_RGB8I = 36239
  integer(4), parameter :: GL_RGB8I_EXT = 36239
  integer(4), parameter :: GL_RGB8UI = 36221
  integer(4), parameter :: GL_RGB8UI_EXT = 36221
  integer(4), parameter :: GL_RGB8_EXT = 32849
  integer(4), parameter :: GL_RGB8_SNORM = 36758
  integer(4), parameter :: GL_RGB9_E5 = 35901
  integer(4), parameter :: GL_RGB9_E5_EXT = 35901
  integer(4), parameter :: GL_RGBA = 6408
  integer(4), parameter :: GL_RGBA12 = 32858
  integer(4), parameter :: GL_RGBA12_EXT = 32858
  integer(4), parameter :: GL_RGBA16 = 32859
  integer(4), parameter :: GL_RGBA16F = 34842
  integer(4), parameter :: GL_RGBA16F_ARB = 34842
  integer(4), parameter :: GL_RGBA16I = 36232
  integer(4), parameter :: GL_RGBA16I_EXT = 36232
  integer(4), parameter :: GL_RGBA16UI = 36214
  integer(4), parameter :: GL_RGBA16UI_EXT = 36214
  integer(4), parameter :: GL_RGBA16_EXT = 32859
  integer(4), parameter :: GL_RGBA16_SNORM = 36763
  integer(4), parameter :: GL_RGBA2 = 32853
  integer(4), parameter :: GL_RGBA2_EXT = 32853
  integer(4), parameter :: GL_RGBA32F = 34836
  integer(4), parameter :: GL_RGBA32F_ARB = 34836
  integer(4), parameter :: GL_RGBA32I = 36226
  integer(4), parameter :: GL_RGBA32I_EXT = 36226
  integer(4), parameter :: GL_RGBA32UI = 36208
  integer(4), parameter :: GL_RGBA32UI_EXT = 36208
  integer(4), parameter :: GL_RGBA4 = 32854
  integer(4), parameter :: GL_RGBA4_DXT5_S3TC = 33701
  integer(4), parameter :: GL_RGBA4_EXT = 32854
  integer(4), parameter :: GL_RGBA4_S3TC = 33699
  integer(4), parameter :: GL_RGBA8 = 32856
  integer(4), parameter :: GL_RGBA8I = 36238
  integer(4), parameter :: GL_RGBA8I_EXT = 36238
  integer(4), parameter :: GL_RGBA8UI = 36220
  integer(4), parameter :: GL_RGBA8UI_EXT = 36220
  integer(4), parameter :: GL_RGBA8_EXT = 32856
  integer(4), parameter :: GL_RGBA8_SNORM = 36759
  integer(4), parameter :: GL_RGBA_DXT5_S3TC = 33700
  integer(4), parameter :: GL_RGBA_FLOAT16_APPLE = 34842
  integer(4), parameter :: GL_RGBA_FLOAT16_ATI = 34842
  integer(4), parameter :: GL_RGBA_FLOAT32_APPLE = 34836
  integer(4), parameter :: GL_RGBA_FLOAT32_ATI = 34836
  integer(4), parameter :: GL_RGBA_FLOAT_MODE_ARB = 34848
  integer(4), parameter :: GL_RGBA_FLOAT_MODE_ATI = 34848
  integer(4), parameter :: GL_RGBA_INTEGER = 36249
  integer(4), parameter :: GL_RGBA_INTEGER_EXT = 36249
  integer(4), parameter :: GL_RGBA_INTEGER_MODE_EXT = 36254
  integer(4), parameter :: GL_RGBA_MODE = 3121
  integer(4), parameter :: GL_RGBA_S3TC = 33698
  integer(4), parameter :: GL_RGBA_SIGNED_COMPONENTS_EXT = 35900
  integer(4), parameter :: GL_RGBA_SNORM = 36755
  integer(4), parameter :: GL_RGBA_UNSIGNED_DOT_PRODUCT_MAPPING_NV = 34521
  integer(4), parameter :: GL_RGB_422_APPLE = 35359
  integer(4), parameter :: GL_RGB_FLOAT16_APPLE = 34843
  integer(4), parameter :: GL_RGB_FLOAT16_ATI = 34843
  integer(4), parameter :: GL_RGB_FLOAT32_APPLE = 34837
  integer(4), parameter :: GL_RGB_FLOAT32_ATI = 34837
  integer(4), parameter :: GL_RGB_INTEGER = 36248
  integer(4), parameter :: GL_RGB_INTEGER_EXT = 36248
  integer(4), parameter :: GL_RGB_RAW_422_APPLE = 35409
  integer(4), parameter :: GL_RGB_S3TC = 33696
  integer(4), parameter :: GL_RGB_SCALE = 34163
  integer(4), parameter :: GL_RGB_SCALE_ARB = 34163
  integer(4), parameter :: GL_RGB_SCALE_EXT = 34163
  integer(4), parameter :: GL_RGB_SNORM = 36754
  integer(4), parameter :: GL_RG_INTEGER = 33320
  integer(4), parameter :: GL_RG_SNORM = 36753
  integer(4), parameter :: GL_RIGHT = 1031
  integer(4), parameter :: GL_ROUNDED_RECT2_NV = 234
  integer(4), parameter :: GL_ROUNDED_RECT4_NV = 236
  integer(4), parameter :: GL_ROUNDED_RECT8_NV = 238
  integer(4), parameter :: GL_ROUNDED_RECT_NV = 232
  integer(4), parameter :: GL_ROUND_NV = 37028
  integer(4), parameter :: GL_S = 8192
  integer(4), parameter :: GL_SAMPLER = 33510
  integer(4), parameter :: GL_SAMPLER_1D = 35677
  integer(4), parameter :: GL_SAMPLER_1D_ARB = 35677
  integer(4), parameter :: GL_SAMPLER_1D_ARRAY = 36288
  integer(4), parameter :: GL_SAMPLER_1D_ARRAY_EXT = 36288
  integer(4), parameter :: GL_SAMPLER_1D_ARRAY_SHADOW = 36291
  integer(4), parameter :: GL_SAMPLER_1D_ARRAY_SHADOW_EXT = 36291
  integer(4), parameter :: GL_SAMPLER_1D_SHADOW = 35681
  integer(4), parameter :: GL_SAMPLER_1D_SHADOW_ARB = 35681
  integer(4), parameter :: GL_SAMPLER_2D = 35678
  integer(4), parameter :: GL_SAMPLER_2D_ARB = 35678
  integer(4), parameter :: GL_SAMPLER_2D_ARRAY = 36289
  integer(4), parameter :: GL_SAMPLER_2D_ARRAY_EXT = 36289
  integer(4), parameter :: GL_SAMPLER_2D_ARRAY_SHADOW = 36292
  integer(4), parameter :: GL_SAMPLER_2D_ARRAY_SHADOW_EXT = 36292
  integer(4), parameter :: GL_SAMPLER_2D_MULTISAMPLE = 37128
  integer(4), parameter :: GL_SAMPLER_2D_MULTISAMPLE_ARRAY = 37131
  integer(4), parameter :: GL_SAMPLER_2D_RECT = 35683
  integer(4), parameter :: GL_SAMPLER_2D_RECT_ARB = 35683
  integer(4), parameter :: GL_SAMPLER_2D_RECT_SHADOW = 35684
  integer(4), parameter :: GL_SAMPLER_2D_RECT_SHADOW_ARB = 35684
  integer(4), parameter :: GL_SAMPLER_2D_SHADOW = 35682
  integer(4), parameter :: GL_SAMPLER_2D_SHADOW_ARB = 35682
  integer(4), parameter :: GL_SAMPLER_3D = 35679
  integer(4), parameter :: GL_SAMPLER_3D_ARB = 35679
  integer(4), parameter :: GL_SAMPLER_BINDING = 35097
  integer(4), parameter :: GL_SAMPLER_BUFFER = 36290
  integer(4), parameter :: GL_SAMPLER_BUFFER_AMD = 36865
  integer(4), parameter :: GL_SAMPLER_BUFFER_EXT = 36290
  integer(4), parameter :: GL_SAMPLER_CUBE = 35680
  integer(4), parameter :: GL_SAMPLER_CUBE_ARB = 35680
  integer(4), parameter :: GL_SAMPLER_CUBE_MAP_ARRAY = 36876
  integer(4), parameter :: GL_SAMPLER_CUBE_MAP_ARRAY_ARB = 36876
  integer(4), parameter :: GL_SAMPLER_CUBE_MAP_ARRAY_SHADOW = 36877
  integer(4), parameter :: GL_SAMPLER_CUBE_MAP_ARRAY_SHADOW_ARB = 36877
  integer(4), parameter :: GL_SAMPLER_CUBE_SHADOW = 36293
  integer(4), parameter :: GL_SAMPLER_CUBE_SHADOW_EXT = 36293
  integer(4), parameter :: GL_SAMPLER_OBJECT_AMD = 37205
  integer(4), parameter :: GL_SAMPLER_RENDERBUFFER_NV = 36438
  integer(4), parameter :: GL_SAMPLES = 32937
  integer(4), parameter :: GL_SAMPLES_3DFX = 34484
  integer(4), parameter :: GL_SAMPLES_ARB = 32937
  integer(4), parameter :: GL_SAMPLES_EXT = 32937
  integer(4), parameter :: GL_SAMPLES_PASSED = 35092
  integer(4), parameter :: GL_SAMPLES_PASSED_ARB = 35092
  integer(4), parameter :: GL_SAMPLES_SGIS = 32937
  integer(4), parameter :: GL_SAMPLE_ALPHA_TO_COVERAGE = 32926
  integer(4), parameter :: GL_SAMPLE_ALPHA_TO_COVERAGE_ARB = 32926
  integer(4), parameter :: GL_SAMPLE_ALPHA_TO_MASK_EXT = 32926
  integer(4), parameter :: GL_SAMPLE_ALPHA_TO_MASK_SGIS = 32926
  integer(4), parameter :: GL_SAMPLE_ALPHA_TO_ONE = 32927
  integer(4), parameter :: GL_SAMPLE_ALPHA_TO_ONE_ARB = 32927
  integer(4), parameter :: GL_SAMPLE_ALPHA_TO_ONE_EXT = 32927
  integer(4), parameter :: GL_SAMPLE_ALPHA_TO_ONE_SGIS = 32927
  integer(4), parameter :: GL_SAMPLE_BUFFERS = 32936
  integer(4), parameter :: GL_SAMPLE_BUFFERS_3DFX = 34483
  integer(4), parameter :: GL_SAMPLE_BUFFERS_ARB = 32936
  integer(4), parameter :: GL_SAMPLE_BUFFERS_EXT = 32936
  integer(4), parameter :: GL_SAMPLE_BUFFERS_SGIS = 32936
  integer(4), parameter :: GL_SAMPLE_COVERAGE = 32928
  integer(4), parameter :: GL_SAMPLE_COVERAGE_ARB = 32928
  integer(4), parameter :: GL_SAMPLE_COVERAGE_INVERT = 32939
  integer(4), parameter :: GL_SAMPLE_COVERAGE_INVERT_ARB = 32939
  integer(4), parameter :: GL_SAMPLE_COVERAGE_VALUE = 32938
  integer(4), parameter :: GL_SAMPLE_COVERAGE_VALUE_ARB = 32938
  integer(4), parameter :: GL_SAMPLE_LOCATION_ARB = 36432
  integer(4), parameter :: GL_SAMPLE_LOCATION_NV = 36432
  integer(4), parameter :: GL_SAMPLE_LOCATION_PIXEL_GRID_HEIGHT_ARB = 37695
  integer(4), parameter :: GL_SAMPLE_LOCATION_PIXEL_GRID_HEIGHT_NV = 37695
  integer(4), parameter :: GL_SAMPLE_LOCATION_PIXEL_GRID_WIDTH_ARB = 37694
  integer(4), parameter :: GL_SAMPLE_LOCATION_PIXEL_GRID_WIDTH_NV = 37694
  integer(4), parameter :: GL_SAMPLE_LOCATION_SUBPIXEL_BITS_ARB = 37693
  integer(4), parameter :: GL_SAMPLE_LOCATION_SUBPIXEL_BITS_NV = 37693
  integer(4), parameter :: GL_SAMPLE_MASK = 36433
  integer(4), parameter :: GL_SAMPLE_MASK_EXT = 32928
  integer(4), parameter :: GL_SAMPLE_MASK_INVERT_EXT = 32939
  integer(4), parameter :: GL_SAMPLE_MASK_INVERT_SGIS = 32939
  integer(4), parameter :: GL_SAMPLE_MASK_NV = 36433
  integer(4), parameter :: GL_SAMPLE_MASK_SGIS = 32928
  integer(4), parameter :: GL_SAMPLE_MASK_VALUE = 36434
  integer(4), parameter :: GL_SAMPLE_MASK_VALUE_EXT = 32938
  integer(4), parameter :: GL_SAMPLE_MASK_VALUE_NV = 36434
  integer(4), parameter :: GL_SAMPLE_MASK_VALUE_SGIS = 32938
  integer(4), parameter :: GL_SAMPLE_PATTERN_EXT = 32940
  integer(4), parameter :: GL_SAMPLE_PATTERN_SGIS = 32940
  integer(4), parameter :: GL_SAMPLE_POSITION = 36432
  integer(4), parameter :: GL_SAMPLE_POSITION_NV = 36432
  integer(4), parameter :: GL_SAMPLE_SHADING = 35894
  integer(4), parameter :: GL_SAMPLE_SHADING_ARB = 35894
  integer(4), parameter :: GL_SATURATE_BIT_ATI = 64
  integer(4), parameter :: GL_SCALAR_EXT = 34750
  integer(4), parameter :: GL_SCALEBIAS_HINT_SGIX = 33570
  integer(4), parameter :: GL_SCALED_RESOLVE_FASTEST_EXT = 37050
  integer(4), parameter :: GL_SCALED_RESOLVE_NICEST_EXT = 37051
  integer(4), parameter :: GL_SCALE_BY_FOUR_NV = 34111
  integer(4), parameter :: GL_SCALE_BY_ONE_HALF_NV = 34112
  integer(4), parameter :: GL_SCALE_BY_TWO_NV = 34110
  integer(4), parameter :: GL_SCISSOR_BIT = 524288
  integer(4), parameter :: GL_SCISSOR_BOX = 3088
  integer(4), parameter :: GL_SCISSOR_BOX_EXCLUSIVE_NV = 38230
  integer(4), parameter :: GL_SCISSOR_COMMAND_NV = 17
  integer(4), parameter :: GL_SCISSOR_TEST = 3089
  integer(4), parameter :: GL_SCISSOR_TEST_EXCLUSIVE_NV = 38229
  integer(4), parameter :: GL_SCREEN_COORDINATES_REND = 33936
  integer(4), parameter :: GL_SCREEN_KHR = 37525
  integer(4), parameter :: GL_SCREEN_NV = 37525
  integer(4), parameter :: GL_SECONDARY_COLOR_ARRAY = 33886
  integer(4), parameter :: GL_SECONDARY_COLOR_ARRAY_ADDRESS_NV = 36647
  integer(4), parameter :: GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING = 34972
  integer(4), parameter :: GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING_ARB = 34972
  integer(4), parameter :: GL_SECONDARY_COLOR_ARRAY_EXT = 33886
  integer(4), parameter :: GL_SECONDARY_COLOR_ARRAY_LENGTH_NV = 36657
  integer(4), parameter :: GL_SECONDARY_COLOR_ARRAY_LIST_IBM = 103077
  integer(4), parameter :: GL_SECONDARY_COLOR_ARRAY_LIST_STRIDE_IBM = 103087
  integer(4), parameter :: GL_SECONDARY_COLOR_ARRAY_POINTER = 33885
  integer(4), parameter :: GL_SECONDARY_COLOR_ARRAY_POINTER_EXT = 33885
  integer(4), parameter :: GL_SECONDARY_COLOR_ARRAY_SIZE = 33882
  integer(4), parameter :: GL_SECONDARY_COLOR_ARRAY_SIZE_EXT = 33882
  integer(4), parameter :: GL_SECONDARY_COLOR_ARRAY_STRIDE = 33884
  integer(4), parameter :: GL_SECONDARY_COLOR_ARRAY_STRIDE_EXT = 33884
  integer(4), parameter :: GL_SECONDARY_COLOR_ARRAY_TYPE = 33883
  integer(4), parameter :: GL_SECONDARY_COLOR_ARRAY_TYPE_EXT = 33883
  integer(4), parameter :: GL_SECONDARY_COLOR_NV = 34093
  integer(4), parameter :: GL_SECONDARY_INTERPOLATOR_ATI = 35181
  integer(4), parameter :: GL_SELECT = 7170
  integer(4), parameter :: GL_SELECTION_BUFFER_POINTER = 3571
  integer(4), parameter :: GL_SELECTION_BUFFER_SIZE = 3572
  integer(4), parameter :: GL_SEPARABLE_2D = 32786
  integer(4), parameter :: GL_SEPARABLE_2D_EXT = 32786
  integer(4), parameter :: GL_SEPARATE_ATTRIBS = 35981
  integer(4), parameter :: GL_SEPARATE_ATTRIBS_EXT = 35981
  integer(4), parameter :: GL_SEPARATE_ATTRIBS_NV = 35981
  integer(4), parameter :: GL_SEPARATE_SPECULAR_COLOR = 33274
  integer(4), parameter :: GL_SEPARATE_SPECULAR_COLOR_EXT = 33274
  integer(4), parameter :: GL_SET = 5391
  integer(4), parameter :: GL_SET_AMD = 34634
  integer(4), parameter :: GL_SHADER = 33505
  integer(4), parameter :: GL_SHADER_BINARY_FORMATS = 36344
  integer(4), parameter :: GL_SHADER_BINARY_FORMAT_SPIR_V = 38225
  integer(4), parameter :: GL_SHADER_BINARY_FORMAT_SPIR_V_ARB = 38225
  integer(4), parameter :: GL_SHADER_COMPILER = 36346
  integer(4), parameter :: GL_SHADER_CONSISTENT_NV = 34525
  integer(4), parameter :: GL_SHADER_GLOBAL_ACCESS_BARRIER_BIT_NV = 16
  integer(4), parameter :: GL_SHADER_IMAGE_ACCESS_BARRIER_BIT = 32
  integer(4), parameter :: GL_SHADER_IMAGE_ACCESS_BARRIER_BIT_EXT = 32
  integer(4), parameter :: GL_SHADER_IMAGE_ATOMIC = 33446
  integer(4), parameter :: GL_SHADER_IMAGE_LOAD = 33444
  integer(4), parameter :: GL_SHADER_IMAGE_STORE = 33445
  integer(4), parameter :: GL_SHADER_INCLUDE_ARB = 36270
  integer(4), parameter :: GL_SHADER_OBJECT_ARB = 35656
  integer(4), parameter :: GL_SHADER_OBJECT_EXT = 35656
  integer(4), parameter :: GL_SHADER_OPERATION_NV = 34527
  integer(4), parameter :: GL_SHADER_SOURCE_LENGTH = 35720
  integer(4), parameter :: GL_SHADER_STORAGE_BARRIER_BIT = 8192
  integer(4), parameter :: GL_SHADER_STORAGE_BLOCK = 37606
  integer(4), parameter :: GL_SHADER_STORAGE_BUFFER = 37074
  integer(4), parameter :: GL_SHADER_STORAGE_BUFFER_BINDING = 37075
  integer(4), parameter :: GL_SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT = 37087
  integer(4), parameter :: GL_SHADER_STORAGE_BUFFER_SIZE = 37077
  integer(4), parameter :: GL_SHADER_STORAGE_BUFFER_START = 37076
  integer(4), parameter :: GL_SHADER_TYPE = 35663
  integer(4), parameter :: GL_SHADE_MODEL = 2900
  integer(4), parameter :: GL_SHADING_LANGUAGE_VERSION = 35724
  integer(4), parameter :: GL_SHADING_LANGUAGE_VERSION_ARB = 35724
  integer(4), parameter :: GL_SHADING_RATE_16_INVOCATIONS_PER_PIXEL_NV = 38255
  integer(4), parameter :: GL_SHADING_RATE_1_INVOCATION_PER_1X2_PIXELS_NV = 38246
  integer(4), parameter :: GL_SHADING_RATE_1_INVOCATION_PER_2X1_PIXELS_NV = 38247
  integer(4), parameter :: GL_SHADING_RATE_1_INVOCATION_PER_2X2_PIXELS_NV = 38248
  integer(4), parameter :: GL_SHADING_RATE_1_INVOCATION_PER_2X4_PIXELS_NV = 38249
  integer(4), parameter :: GL_SHADING_RATE_1_INVOCATION_PER_4X2_PIXELS_NV = 38250
  integer(4), parameter :: GL_SHADING_RATE_1_INVOCATION_PER_4X4_PIXELS_NV = 38251
  integer(4), parameter :: GL_SHADING_RATE_1_INVOCATION_PER_PIXEL_NV = 38245
  integer(4), parameter :: GL_SHADING_RATE_2_INVOCATIONS_PER_PIXEL_NV = 38252
  integer(4), parameter :: GL_SHADING_RATE_4_INVOCATIONS_PER_PIXEL_NV = 38253
  integer(4), parameter :: GL_SHADING_RATE_8_INVOCATIONS_PER_PIXEL_NV = 38254
  integer(4), parameter :: GL_SHADING_RATE_IMAGE_BINDING_NV = 38235
  integer(4), parameter :: GL_SHADING_RATE_IMAGE_NV = 38243
  integer(4), parameter :: GL_SHADING_RATE_IMAGE_PALETTE_SIZE_NV = 38238
  integer(4), parameter :: GL_SHADING_RATE_IMAGE_TEXEL_HEIGHT_NV = 38237
  integer(4), parameter :: GL_SHADING_RATE_IMAGE_TEXEL_WIDTH_NV = 38236
  integer(4), parameter :: GL_SHADING_RATE_NO_INVOCATIONS_NV = 38244
  integer(4), parameter :: GL_SHADING_RATE_SAMPLE_ORDER_DEFAULT_NV = 38318
  integer(4), parameter :: GL_SHADING_RATE_SAMPLE_ORDER_PIXEL_MAJOR_NV = 38319
  integer(4), parameter :: GL_SHADING_RATE_SAMPLE_ORDER_SAMPLE_MAJOR_NV = 38320
  integer(4), parameter :: GL_SHADOW_AMBIENT_SGIX = 32959
  integer(4), parameter :: GL_SHADOW_ATTENUATION_EXT = 33614
  integer(4), parameter :: GL_SHARED_EDGE_NV = 192
  integer(4), parameter :: GL_SHARED_TEXTURE_PALETTE_EXT = 33275
  integer(4), parameter :: GL_SHARPEN_TEXTURE_FUNC_POINTS_SGIS = 32944
  integer(4), parameter :: GL_SHININESS = 5633
  integer(4), parameter :: GL_SHORT = 5122
  integer(4), parameter :: GL_SIGNALED = 37145
  integer(4), parameter :: GL_SIGNED_ALPHA8_NV = 34566
  integer(4), parameter :: GL_SIGNED_ALPHA_NV = 34565
  integer(4), parameter :: GL_SIGNED_HILO16_NV = 34554
  integer(4), parameter :: GL_SIGNED_HILO8_NV = 34911
  integer(4), parameter :: GL_SIGNED_HILO_NV = 34553
  integer(4), parameter :: GL_SIGNED_IDENTITY_NV = 34108
  integer(4), parameter :: GL_SIGNED_INTENSITY8_NV = 34568
  integer(4), parameter :: GL_SIGNED_INTENSITY_NV = 34567
  integer(4), parameter :: GL_SIGNED_LUMINANCE8_ALPHA8_NV = 34564
  integer(4), parameter :: GL_SIGNED_LUMINANCE8_NV = 34562
  integer(4), parameter :: GL_SIGNED_LUMINANCE_ALPHA_NV = 34563
  integer(4), parameter :: GL_SIGNED_LUMINANCE_NV = 34561
  integer(4), parameter :: GL_SIGNED_NEGATE_NV = 34109
  integer(4), parameter :: GL_SIGNED_NORMALIZED = 36764
  integer(4), parameter :: GL_SIGNED_RGB8_NV = 34559
  integer(4), parameter :: GL_SIGNED_RGB8_UNSIGNED_ALPHA8_NV = 34573
  integer(4), parameter :: GL_SIGNED_RGBA8_NV = 34556
  integer(4), parameter :: GL_SIGNED_RGBA_NV = 34555
  integer(4), parameter :: GL_SIGNED_RGB_NV = 34558
  integer(4), parameter :: GL_SIGNED_RGB_UNSIGNED_ALPHA_NV = 34572
  integer(4), parameter :: GL_SIMULTANEOUS_TEXTURE_AND_DEPTH_TEST = 33452
  integer(4), parameter :: GL_SIMULTANEOUS_TEXTURE_AND_DEPTH_WRITE = 33454
  integer(4), parameter :: GL_SIMULTANEOUS_TEXTURE_AND_STENCIL_TEST = 33453
  integer(4), parameter :: GL_SIMULTANEOUS_TEXTURE_AND_STENCIL_WRITE = 33455
  integer(4), parameter :: GL_SINGLE_COLOR = 33273
  integer(4), parameter :: GL_SINGLE_COLOR_EXT = 33273
  integer(4), parameter :: GL_SKIP_COMPONENTS1_NV = -6
  integer(4), parameter :: GL_SKIP_COMPONENTS2_NV = -5
  integer(4), parameter :: GL_SKIP_COMPONENTS3_NV = -4
  integer(4), parameter :: GL_SKIP_COMPONENTS4_NV = -3
  integer(4), parameter :: GL_SKIP_DECODE_EXT = 35402
  integer(4), parameter :: GL_SKIP_MISSING_GLYPH_NV = 37033
  integer(4), parameter :: GL_SLICE_ACCUM_SUN = 34252
  integer(4), parameter :: GL_SLUMINANCE = 35910
  integer(4), parameter :: GL_SLUMINANCE8 = 35911
  integer(4), parameter :: GL_SLUMINANCE8_ALPHA8 = 35909
  integer(4), parameter :: GL_SLUMINANCE8_ALPHA8_EXT = 35909
  integer(4), parameter :: GL_SLUMINANCE8_EXT = 35911
  integer(4), parameter :: GL_SLUMINANCE_ALPHA = 35908
  integer(4), parameter :: GL_SLUMINANCE_ALPHA_EXT = 35908
  integer(4), parameter :: GL_SLUMINANCE_EXT = 35910
  integer(4), parameter :: GL_SMALL_CCW_ARC_TO_NV = 18
  integer(4), parameter :: GL_SMALL_CW_ARC_TO_NV = 20
  integer(4), parameter :: GL_SMOOTH = 7425
  integer(4), parameter :: GL_SMOOTH_CUBIC_CURVE_TO_NV = 16
  integer(4), parameter :: GL_SMOOTH_LINE_WIDTH_GRANULARITY = 2851
  integer(4), parameter :: GL_SMOOTH_LINE_WIDTH_RANGE = 2850
  integer(4), parameter :: GL_SMOOTH_POINT_SIZE_GRANULARITY = 2835
  integer(4), parameter :: GL_SMOOTH_POINT_SIZE_RANGE = 2834
  integer(4), parameter :: GL_SMOOTH_QUADRATIC_CURVE_TO_NV = 14
  integer(4), parameter :: GL_SM_COUNT_NV = 37691
  integer(4), parameter :: GL_SOFTLIGHT_KHR = 37532
  integer(4), parameter :: GL_SOFTLIGHT_NV = 37532
  integer(4), parameter :: GL_SOURCE0_ALPHA = 34184
  integer(4), parameter :: GL_SOURCE0_ALPHA_ARB = 34184
  integer(4), parameter :: GL_SOURCE0_ALPHA_EXT = 34184
  integer(4), parameter :: GL_SOURCE0_RGB = 34176
  integer(4), parameter :: GL_SOURCE0_RGB_ARB = 34176
  integer(4), parameter :: GL_SOURCE0_RGB_EXT = 34176
  integer(4), parameter :: GL_SOURCE1_ALPHA = 34185
  integer(4), parameter :: GL_SOURCE1_ALPHA_ARB = 34185
  integer(4), parameter :: GL_SOURCE1_ALPHA_EXT = 34185
  integer(4), parameter :: GL_SOURCE1_RGB = 34177
  integer(4), parameter :: GL_SOURCE1_RGB_ARB = 34177
  integer(4), parameter :: GL_SOURCE1_RGB_EXT = 34177
  integer(4), parameter :: GL_SOURCE2_ALPHA = 34186
  integer(4), parameter :: GL_SOURCE2_ALPHA_ARB = 34186
  integer(4), parameter :: GL_SOURCE2_ALPHA_EXT = 34186
  integer(4), parameter :: GL_SOURCE2_RGB = 34178
  integer(4), parameter :: GL_SOURCE2_RGB_ARB = 34178
  integer(4), parameter :: GL_SOURCE2_RGB_EXT = 34178
  integer(4), parameter :: GL_SOURCE3_ALPHA_NV = 34187
  integer(4), parameter :: GL_SOURCE3_RGB_NV = 34179
  integer(4), parameter :: GL_SPARE0_NV = 34094
  integer(4), parameter :: GL_SPARE0_PLUS_SECONDARY_COLOR_NV = 34098
  integer(4), parameter :: GL_SPARE1_NV = 34095
  integer(4), parameter :: GL_SPARSE_BUFFER_PAGE_SIZE_ARB = 33528
  integer(4), parameter :: GL_SPARSE_STORAGE_BIT_ARB = 1024
  integer(4), parameter :: GL_SPARSE_TEXTURE_FULL_ARRAY_CUBE_MIPMAPS_ARB = 37289
  integer(4), parameter :: GL_SPECULAR = 4610
  integer(4), parameter :: GL_SPHERE_MAP = 9218
  integer(4), parameter :: GL_SPIR_V_BINARY = 38226
  integer(4), parameter :: GL_SPIR_V_BINARY_ARB = 38226
  integer(4), parameter :: GL_SPIR_V_EXTENSIONS = 38227
  integer(4), parameter :: GL_SPOT_CUTOFF = 4614
  integer(4), parameter :: GL_SPOT_DIRECTION = 4612
  integer(4), parameter :: GL_SPOT_EXPONENT = 4613
  integer(4), parameter :: GL_SPRITE_AXIAL_SGIX = 33100
  integer(4), parameter :: GL_SPRITE_AXIS_SGIX = 33098
  integer(4), parameter :: GL_SPRITE_EYE_ALIGNED_SGIX = 33102
  integer(4), parameter :: GL_SPRITE_MODE_SGIX = 33097
  integer(4), parameter :: GL_SPRITE_OBJECT_ALIGNED_SGIX = 33101
  integer(4), parameter :: GL_SPRITE_SGIX = 33096
  integer(4), parameter :: GL_SPRITE_TRANSLATION_SGIX = 33099
  integer(4), parameter :: GL_SQUARE_NV = 37027
  integer(4), parameter :: GL_SRC0_ALPHA = 34184
  integer(4), parameter :: GL_SRC0_RGB = 34176
  integer(4), parameter :: GL_SRC1_ALPHA = 34185
  integer(4), parameter :: GL_SRC1_COLOR = 35065
  integer(4), parameter :: GL_SRC1_RGB = 34177
  integer(4), parameter :: GL_SRC2_ALPHA = 34186
  integer(4), parameter :: GL_SRC2_RGB = 34178
  integer(4), parameter :: GL_SRC_ALPHA = 770
  integer(4), parameter :: GL_SRC_ALPHA_SATURATE = 776
  integer(4), parameter :: GL_SRC_ATOP_NV = 37518
  integer(4), parameter :: GL_SRC_COLOR = 768
  integer(4), parameter :: GL_SRC_IN_NV = 37514
  integer(4), parameter :: GL_SRC_NV = 37510
  integer(4), parameter :: GL_SRC_OUT_NV = 37516
  integer(4), parameter :: GL_SRC_OVER_NV = 37512
  integer(4), parameter :: GL_SRGB = 35904
  integer(4), parameter :: GL_SRGB8 = 35905
  integer(4), parameter :: GL_SRGB8_ALPHA8 = 35907
  integer(4), parameter :: GL_SRGB8_ALPHA8_EXT = 35907
  integer(4), parameter :: GL_SRGB8_EXT = 35905
  integer(4), parameter :: GL_SRGB_ALPHA = 35906
  integer(4), parameter :: GL_SRGB_ALPHA_EXT = 35906
  integer(4), parameter :: GL_SRGB_DECODE_ARB = 33433
  integer(4), parameter :: GL_SRGB_EXT = 35904
  integer(4), parameter :: GL_SRGB_READ = 33431
  integer(4), parameter :: GL_SRGB_WRITE = 33432
  integer(4), parameter :: GL_STACK_OVERFLOW = 1283
  integer(4), parameter :: GL_STACK_UNDERFLOW = 1284
  integer(4), parameter :: GL_STANDARD_FONT_FORMAT_NV = 37740
  integer(4), parameter :: GL_STANDARD_FONT_NAME_NV = 36978
  integer(4), parameter :: GL_STATIC_ATI = 34656
  integer(4), parameter :: GL_STATIC_COPY = 35046
  integer(4), parameter :: GL_STATIC_COPY_ARB = 35046
  integer(4), parameter :: GL_STATIC_DRAW = 35044
  integer(4), parameter :: GL_STATIC_DRAW_ARB = 35044
  integer(4), parameter :: GL_STATIC_READ = 35045
  integer(4), parameter :: GL_STATIC_READ_ARB = 35045
  integer(4), parameter :: GL_STATIC_VERTEX_ARRAY_IBM = 103061
  integer(4), parameter :: GL_STENCIL = 6146
  integer(4), parameter :: GL_STENCIL_ATTACHMENT = 36128
  integer(4), parameter :: GL_STENCIL_ATTACHMENT_EXT = 36128
  integer(4), parameter :: GL_STENCIL_BACK_FAIL = 34817
  integer(4), parameter :: GL_STENCIL_BACK_FAIL_ATI = 34817
  integer(4), parameter :: GL_STENCIL_BACK_FUNC = 34816
  integer(4), parameter :: GL_STENCIL_BACK_FUNC_ATI = 34816
  integer(4), parameter :: GL_STENCIL_BACK_OP_VALUE_AMD = 34637
  integer(4), parameter :: GL_STENCIL_BACK_PASS_DEPTH_FAIL = 34818
  integer(4), parameter :: GL_STENCIL_BACK_PASS_DEPTH_FAIL_ATI = 34818
  integer(4), parameter :: GL_STENCIL_BACK_PASS_DEPTH_PASS = 34819
  integer(4), parameter :: GL_STENCIL_BACK_PASS_DEPTH_PASS_ATI = 34819
  integer(4), parameter :: GL_STENCIL_BACK_REF = 36003
  integer(4), parameter :: GL_STENCIL_BACK_VALUE_MASK = 36004
  integer(4), parameter :: GL_STENCIL_BACK_WRITEMASK = 36005
  integer(4), parameter :: GL_STENCIL_BITS = 3415
  integer(4), parameter :: GL_STENCIL_BUFFER_BIT = 1024
  integer(4), parameter :: GL_STENCIL_CLEAR_TAG_VALUE_EXT = 35059
  integer(4), parameter :: GL_STENCIL_CLEAR_VALUE = 2961
  integer(4), parameter :: GL_STENCIL_COMPONENTS = 33413
  integer(4), parameter :: GL_STENCIL_FAIL = 2964
  integer(4), parameter :: GL_STENCIL_FUNC = 2962
  integer(4), parameter :: GL_STENCIL_INDEX = 6401
  integer(4), parameter :: GL_STENCIL_INDEX1 = 36166
  integer(4), parameter :: GL_STENCIL_INDEX16 = 36169
  integer(4), parameter :: GL_STENCIL_INDEX16_EXT = 36169
  integer(4), parameter :: GL_STENCIL_INDEX1_EXT = 36166
  integer(4), parameter :: GL_STENCIL_INDEX4 = 36167
  integer(4), parameter :: GL_STENCIL_INDEX4_EXT = 36167
  integer(4), parameter :: GL_STENCIL_INDEX8 = 36168
  integer(4), parameter :: GL_STENCIL_INDEX8_EXT = 36168
  integer(4), parameter :: GL_STENCIL_OP_VALUE_AMD = 34636
  integer(4), parameter :: GL_STENCIL_PASS_DEPTH_FAIL = 2965
  integer(4), parameter :: GL_STENCIL_PASS_DEPTH_PASS = 2966
  integer(4), parameter :: GL_STENCIL_REF = 2967
  integer(4), parameter :: GL_STENCIL_REF_COMMAND_NV = 12
  integer(4), parameter :: GL_STENCIL_RENDERABLE = 33416
  integer(4), parameter :: GL_STENCIL_SAMPLES_NV = 37678
  integer(4), parameter :: GL_STENCIL_TAG_BITS_EXT = 35058
  integer(4), parameter :: GL_STENCIL_TEST = 2960
  integer(4), parameter :: GL_STENCIL_TEST_TWO_SIDE_EXT = 35088
  integer(4), parameter :: GL_STENCIL_VALUE_MASK = 2963
  integer(4), parameter :: GL_STENCIL_WRITEMASK = 2968
  integer(4), parameter :: GL_STEREO = 3123
  integer(4), parameter :: GL_STORAGE_CACHED_APPLE = 34238
  integer(4), parameter :: GL_STORAGE_CLIENT_APPLE = 34228
  integer(4), parameter :: GL_STORAGE_PRIVATE_APPLE = 34237
  integer(4), parameter :: GL_STORAGE_SHARED_APPLE = 34239
  integer(4), parameter :: GL_STREAM_COPY = 35042
  integer(4), parameter :: GL_STREAM_COPY_ARB = 35042
  integer(4), parameter :: GL_STREAM_DRAW = 35040
  integer(4), parameter :: GL_STREAM_DRAW_ARB = 35040
  integer(4), parameter :: GL_STREAM_RASTERIZATION_AMD = 37280
  integer(4), parameter :: GL_STREAM_READ = 35041
  integer(4), parameter :: GL_STREAM_READ_ARB = 35041
  integer(4), parameter :: GL_STRICT_DEPTHFUNC_HINT_PGI = 107030
  integer(4), parameter :: GL_STRICT_LIGHTING_HINT_PGI = 107031
  integer(4), parameter :: GL_STRICT_SCISSOR_HINT_PGI = 107032
  integer(4), parameter :: GL_SUBPIXEL_BITS = 3408
  integer(4), parameter :: GL_SUBPIXEL_PRECISION_BIAS_X_BITS_NV = 37703
  integer(4), parameter :: GL_SUBPIXEL_PRECISION_BIAS_Y_BITS_NV = 37704
  integer(4), parameter :: GL_SUBSAMPLE_DISTANCE_AMD = 34879
  integer(4), parameter :: GL_SUBTRACT = 34023
  integer(4), parameter :: GL_SUBTRACT_ARB = 34023
  integer(4), parameter :: GL_SUB_ATI = 35173
  integer(4), parameter :: GL_SUCCESS_NV = 36911
  integer(4), parameter :: GL_SUPERSAMPLE_SCALE_X_NV = 37746
  integer(4), parameter :: GL_SUPERSAMPLE_SCALE_Y_NV = 37747
  integer(4), parameter :: GL_SUPPORTED_MULTISAMPLE_MODES_AMD = 37303
  integer(4), parameter :: GL_SURFACE_MAPPED_NV = 34560
  integer(4), parameter :: GL_SURFACE_REGISTERED_NV = 34557
  integer(4), parameter :: GL_SURFACE_STATE_NV = 34539
  integer(4), parameter :: GL_SWIZZLE_STQ_ATI = 35191
  integer(4), parameter :: GL_SWIZZLE_STQ_DQ_ATI = 35193
  integer(4), parameter :: GL_SWIZZLE_STRQ_ATI = 35194
  integer(4), parameter :: GL_SWIZZLE_STRQ_DQ_ATI = 35195
  integer(4), parameter :: GL_SWIZZLE_STR_ATI = 35190
  integer(4), parameter :: GL_SWIZZLE_STR_DR_ATI = 35192
  integer(4), parameter :: GL_SYNC_CL_EVENT_ARB = 33344
  integer(4), parameter :: GL_SYNC_CL_EVENT_COMPLETE_ARB = 33345
  integer(4), parameter :: GL_SYNC_CONDITION = 37139
  integer(4), parameter :: GL_SYNC_FENCE = 37142
  integer(4), parameter :: GL_SYNC_FLAGS = 37141
  integer(4), parameter :: GL_SYNC_FLUSH_COMMANDS_BIT = 1
  integer(4), parameter :: GL_SYNC_GPU_COMMANDS_COMPLETE = 37143
  integer(4), parameter :: GL_SYNC_STATUS = 37140
  integer(4), parameter :: GL_SYNC_X11_FENCE_EXT = 37089
  integer(4), parameter :: GL_SYSTEM_FONT_NAME_NV = 36979
  integer(4), parameter :: GL_T = 8193
  integer(4), parameter :: GL_T2F_C3F_V3F = 10794
  integer(4), parameter :: GL_T2F_C4F_N3F_V3F = 10796
  integer(4), parameter :: GL_T2F_C4UB_V3F = 10793
  integer(4), parameter :: GL_T2F_IUI_N3F_V2F_EXT = 33203
  integer(4), parameter :: GL_T2F_IUI_N3F_V3F_EXT = 33204
  integer(4), parameter :: GL_T2F_IUI_V2F_EXT = 33201
  integer(4), parameter :: GL_T2F_IUI_V3F_EXT = 33202
  integer(4), parameter :: GL_T2F_N3F_V3F = 10795
  integer(4), parameter :: GL_T2F_V3F = 10791
  integer(4), parameter :: GL_T4F_C4F_N3F_V4F = 10797
  integer(4), parameter :: GL_T4F_V4F = 10792
  integer(4), parameter :: GL_TABLE_TOO_LARGE = 32817
  integer(4), parameter :: GL_TABLE_TOO_LARGE_EXT = 32817
  integer(4), parameter :: GL_TANGENT_ARRAY_EXT = 33849
  integer(4), parameter :: GL_TANGENT_ARRAY_POINTER_EXT = 33858
  integer(4), parameter :: GL_TANGENT_ARRAY_STRIDE_EXT = 33855
  integer(4), parameter :: GL_TANGENT_ARRAY_TYPE_EXT = 33854
  integer(4), parameter :: GL_TASK_SHADER_BIT_NV = 128
  integer(4), parameter :: GL_TASK_SHADER_NV = 38234
  integer(4), parameter :: GL_TASK_SUBROUTINE_NV = 38269
  integer(4), parameter :: GL_TASK_SUBROUTINE_UNIFORM_NV = 38271
  integer(4), parameter :: GL_TASK_WORK_GROUP_SIZE_NV = 38207
  integer(4), parameter :: GL_TERMINATE_SEQUENCE_COMMAND_NV = 0
  integer(4), parameter :: GL_TESSELLATION_FACTOR_AMD = 36869
  integer(4), parameter :: GL_TESSELLATION_MODE_AMD = 36868
  integer(4), parameter :: GL_TESS_CONTROL_OUTPUT_VERTICES = 36469
  integer(4), parameter :: GL_TESS_CONTROL_PROGRAM_NV = 35102
  integer(4), parameter :: GL_TESS_CONTROL_PROGRAM_PARAMETER_BUFFER_NV = 35956
  integer(4), parameter :: GL_TESS_CONTROL_SHADER = 36488
  integer(4), parameter :: GL_TESS_CONTROL_SHADER_BIT = 8
  integer(4), parameter :: GL_TESS_CONTROL_SHADER_PATCHES = 33521
  integer(4), parameter :: GL_TESS_CONTROL_SHADER_PATCHES_ARB = 33521
  integer(4), parameter :: GL_TESS_CONTROL_SUBROUTINE = 37609
  integer(4), parameter :: GL_TESS_CONTROL_SUBROUTINE_UNIFORM = 37615
  integer(4), parameter :: GL_TESS_CONTROL_TEXTURE = 33436
  integer(4), parameter :: GL_TESS_EVALUATION_PROGRAM_NV = 35103
  integer(4), parameter :: GL_TESS_EVALUATION_PROGRAM_PARAMETER_BUFFER_NV = 35957
  integer(4), parameter :: GL_TESS_EVALUATION_SHADER = 36487
  integer(4), parameter :: GL_TESS_EVALUATION_SHADER_BIT = 16
  integer(4), parameter :: GL_TESS_EVALUATION_SHADER_INVOCATIONS = 33522
  integer(4), parameter :: GL_TESS_EVALUATION_SHADER_INVOCATIONS_ARB = 33522
  integer(4), parameter :: GL_TESS_EVALUATION_SUBROUTINE = 37610
  integer(4), parameter :: GL_TESS_EVALUATION_SUBROUTINE_UNIFORM = 37616
  integer(4), parameter :: GL_TESS_EVALUATION_TEXTURE = 33437
  integer(4), parameter :: GL_TESS_GEN_MODE = 36470
  integer(4), parameter :: GL_TESS_GEN_POINT_MODE = 36473
  integer(4), parameter :: GL_TESS_GEN_SPACING = 36471
  integer(4), parameter :: GL_TESS_GEN_VERTEX_ORDER = 36472
  integer(4), parameter :: GL_TEXCOORD1_BIT_PGI = 268435456
  integer(4), parameter :: GL_TEXCOORD2_BIT_PGI = 536870912
  integer(4), parameter :: GL_TEXCOORD3_BIT_PGI = 1073741824
  integer(4), parameter :: GL_TEXCOORD4_BIT_PGI = ISHFT(1,31)
  integer(4), parameter :: GL_TEXTURE = 5890
  integer(4), parameter :: GL_TEXTURE0 = 33984
  integer(4), parameter :: GL_TEXTURE0_ARB = 33984
  integer(4), parameter :: GL_TEXTURE1 = 33985
  integer(4), parameter :: GL_TEXTURE10 = 33994
  integer(4), parameter :: GL_TEXTURE10_ARB = 33994
  integer(4), parameter :: GL_TEXTURE11 = 33995
  integer(4), parameter :: GL_TEXTURE11_ARB = 33995
  integer(4), parameter :: GL_TEXTURE12 = 33996
  integer(4), parameter :: GL_TEXTURE12_ARB = 33996
  integer(4), parameter :: GL_TEXTURE13 = 33997
  integer(4), parameter :: GL_TEXTURE13_ARB = 33997
  integer(4), parameter :: GL_TEXTURE14 = 33998
  integer(4), parameter :: GL_TEXTURE14_ARB = 33998
  integer(4), parameter :: GL_TEXTURE15 = 33999
  integer(4), parameter :: GL_TEXTURE15_ARB = 33999
  integer(4), parameter :: GL_TEXTURE16 = 34000
  integer(4), parameter :: GL_TEXTURE16_ARB = 34000
  integer(4), parameter :: GL_TEXTURE17 = 34001
  integer(4), parameter :: GL_TEXTURE17_ARB = 34001
  integer(4), parameter :: GL_TEXTURE18 = 34002
  integer(4), parameter :: GL_TEXTURE18_ARB = 34002
  integer(4), parameter :: GL_TEXTURE19 = 34003
  integer(4), parameter :: GL_TEXTURE19_ARB = 34003
  integer(4), parameter :: GL_TEXTURE1_ARB = 33985
  integer(4), parameter :: GL_TEXTURE2 = 33986
  integer(4), parameter :: GL_TEXTURE20 = 34004
  integer(4), parameter :: GL_TEXTURE20_ARB = 34004
  integer(4), parameter :: GL_TEXTURE21 = 34005
  integer(4), parameter :: GL_TEXTURE21_ARB = 34005
  integer(4), parameter :: GL_TEXTURE22 = 34006
  integer(4), parameter :: GL_TEXTURE22_ARB = 34006
  integer(4), parameter :: GL_TEXTURE23 = 34007
  integer(4), parameter :: GL_TEXTURE23_ARB = 34007
  integer(4), parameter :: GL_TEXTURE24 = 34008
  integer(4), parameter :: GL_TEXTURE24_ARB = 34008
  integer(4), parameter :: GL_TEXTURE25 = 34009
  integer(4), parameter :: GL_TEXTURE25_ARB = 34009
  integer(4), parameter :: GL_TEXTURE26 = 34010
  integer(4), parameter :: GL_TEXTURE26_ARB = 34010
  integer(4), parameter :: GL_TEXTURE27 = 34011
  integer(4), parameter :: GL_TEXTURE27_ARB = 34011
  integer(4), parameter :: GL_TEXTURE28 = 34012
  integer(4), parameter :: GL_TEXTURE28_ARB = 34012
  integer(4), parameter :: GL_TEXTURE29 = 34013
  integer(4), parameter :: GL_TEXTURE29_ARB = 34013
  integer(4), parameter :: GL_TEXTURE2_ARB = 33986
  integer(4), parameter :: GL_TEXTURE3 = 33987
  integer(4), parameter :: GL_TEXTURE30 = 34014
  integer(4), parameter :: GL_TEXTURE30_ARB = 34014
  integer(4), parameter :: GL_TEXTURE31 = 34015
  integer(4), parameter :: GL_TEXTURE31_ARB = 34015
  integer(4), parameter :: GL_TEXTURE3_ARB = 33987
  integer(4), parameter :: GL_TEXTURE4 = 33988
  integer(4), parameter :: GL_TEXTURE4_ARB = 33988
  integer(4), parameter :: GL_TEXTURE5 = 33989
  integer(4), parameter :: GL_TEXTURE5_ARB = 33989
  integer(4), parameter :: GL_TEXTURE6 = 33990
  integer(4), parameter :: GL_TEXTURE6_ARB = 33990
  integer(4), parameter :: GL_TEXTURE7 = 33991
  integer(4), parameter :: GL_TEXTURE7_ARB = 33991
  integer(4), parameter :: GL_TEXTURE8 = 33992
  integer(4), parameter :: GL_TEXTURE8_ARB = 33992
  integer(4), parameter :: GL_TEXTURE9 = 33993
  integer(4), parameter :: GL_TEXTURE9_ARB = 33993
  integer(4), parameter :: GL_TEXTURE_1D = 3552
  integer(4), parameter :: GL_TEXTURE_1D_ARRAY = 35864
  integer(4), parameter :: GL_TEXTURE_1D_ARRAY_EXT = 35864
  integer(4), parameter :: GL_TEXTURE_1D_BINDING_EXT = 32872
  integer(4), parameter :: GL_TEXTURE_1D_STACK_BINDING_MESAX = 34653
  integer(4), parameter :: GL_TEXTURE_1D_STACK_MESAX = 34649
  integer(4), parameter :: GL_TEXTURE_2D = 3553
  integer(4), parameter :: GL_TEXTURE_2D_ARRAY = 35866
  integer(4), parameter :: GL_TEXTURE_2D_ARRAY_EXT = 35866
  integer(4), parameter :: GL_TEXTURE_2D_BINDING_EXT = 32873
  integer(4), parameter :: GL_TEXTURE_2D_MULTISAMPLE = 37120
  integer(4), parameter :: GL_TEXTURE_2D_MULTISAMPLE_ARRAY = 37122
  integer(4), parameter :: GL_TEXTURE_2D_STACK_BINDING_MESAX = 34654
  integer(4), parameter :: GL_TEXTURE_2D_STACK_MESAX = 34650
  integer(4), parameter :: GL_TEXTURE_3D = 32879
  integer(4), parameter :: GL_TEXTURE_3D_BINDING_EXT = 32874
  integer(4), parameter :: GL_TEXTURE_3D_EXT = 32879
  integer(4), parameter :: GL_TEXTURE_4DSIZE_SGIS = 33078
  integer(4), parameter :: GL_TEXTURE_4D_BINDING_SGIS = 33103
  integer(4), parameter :: GL_TEXTURE_4D_SGIS = 33076
  integer(4), parameter :: GL_TEXTURE_ALPHA_SIZE = 32863
  integer(4), parameter :: GL_TEXTURE_ALPHA_SIZE_EXT = 32863
  integer(4), parameter :: GL_TEXTURE_ALPHA_TYPE = 35859
  integer(4), parameter :: GL_TEXTURE_ALPHA_TYPE_ARB = 35859
  integer(4), parameter :: GL_TEXTURE_APPLICATION_MODE_EXT = 33615
  integer(4), parameter :: GL_TEXTURE_BASE_LEVEL = 33084
  integer(4), parameter :: GL_TEXTURE_BASE_LEVEL_SGIS = 33084
  integer(4), parameter :: GL_TEXTURE_BINDING_1D = 32872
  integer(4), parameter :: GL_TEXTURE_BINDING_1D_ARRAY = 35868
  integer(4), parameter :: GL_TEXTURE_BINDING_1D_ARRAY_EXT = 35868
  integer(4), parameter :: GL_TEXTURE_BINDING_2D = 32873
  integer(4), parameter :: GL_TEXTURE_BINDING_2D_ARRAY = 35869
  integer(4), parameter :: GL_TEXTURE_BINDING_2D_ARRAY_EXT = 35869
  integer(4), parameter :: GL_TEXTURE_BINDING_2D_MULTISAMPLE = 37124
  integer(4), parameter :: GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY = 37125
  integer(4), parameter :: GL_TEXTURE_BINDING_3D = 32874
  integer(4), parameter :: GL_TEXTURE_BINDING_BUFFER = 35884
  integer(4), parameter :: GL_TEXTURE_BINDING_BUFFER_ARB = 35884
  integer(4), parameter :: GL_TEXTURE_BINDING_BUFFER_EXT = 35884
  integer(4), parameter :: GL_TEXTURE_BINDING_CUBE_MAP = 34068
  integer(4), parameter :: GL_TEXTURE_BINDING_CUBE_MAP_ARB = 34068
  integer(4), parameter :: GL_TEXTURE_BINDING_CUBE_MAP_ARRAY = 36874
  integer(4), parameter :: GL_TEXTURE_BINDING_CUBE_MAP_ARRAY_ARB = 36874
  integer(4), parameter :: GL_TEXTURE_BINDING_CUBE_MAP_EXT = 34068
  integer(4), parameter :: GL_TEXTURE_BINDING_RECTANGLE = 34038
  integer(4), parameter :: GL_TEXTURE_BINDING_RECTANGLE_ARB = 34038
  integer(4), parameter :: GL_TEXTURE_BINDING_RECTANGLE_NV = 34038
  integer(4), parameter :: GL_TEXTURE_BINDING_RENDERBUFFER_NV = 36435
  integer(4), parameter :: GL_TEXTURE_BIT = 262144
  integer(4), parameter :: GL_TEXTURE_BLUE_SIZE = 32862
  integer(4), parameter :: GL_TEXTURE_BLUE_SIZE_EXT = 32862
  integer(4), parameter :: GL_TEXTURE_BLUE_TYPE = 35858
  integer(4), parameter :: GL_TEXTURE_BLUE_TYPE_ARB = 35858
  integer(4), parameter :: GL_TEXTURE_BORDER = 4101
  integer(4), parameter :: GL_TEXTURE_BORDER_COLOR = 4100
  integer(4), parameter :: GL_TEXTURE_BORDER_VALUES_NV = 34586
  integer(4), parameter :: GL_TEXTURE_BUFFER = 35882
  integer(4), parameter :: GL_TEXTURE_BUFFER_ARB = 35882
  integer(4), parameter :: GL_TEXTURE_BUFFER_BINDING = 35882
  integer(4), parameter :: GL_TEXTURE_BUFFER_DATA_STORE_BINDING = 35885
  integer(4), parameter :: GL_TEXTURE_BUFFER_DATA_STORE_BINDING_ARB = 35885
  integer(4), parameter :: GL_TEXTURE_BUFFER_DATA_STORE_BINDING_EXT = 35885
  integer(4), parameter :: GL_TEXTURE_BUFFER_EXT = 35882
  integer(4), parameter :: GL_TEXTURE_BUFFER_FORMAT_ARB = 35886
  integer(4), parameter :: GL_TEXTURE_BUFFER_FORMAT_EXT = 35886
  integer(4), parameter :: GL_TEXTURE_BUFFER_OFFSET = 37277
  integer(4), parameter :: GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT = 37279
  integer(4), parameter :: GL_TEXTURE_BUFFER_SIZE = 37278
  integer(4), parameter :: GL_TEXTURE_CLIPMAP_CENTER_SGIX = 33137
  integer(4), parameter :: GL_TEXTURE_CLIPMAP_DEPTH_SGIX = 33142
  integer(4), parameter :: GL_TEXTURE_CLIPMAP_FRAME_SGIX = 33138
  integer(4), parameter :: GL_TEXTURE_CLIPMAP_LOD_OFFSET_SGIX = 33141
  integer(4), parameter :: GL_TEXTURE_CLIPMAP_OFFSET_SGIX = 33139
  integer(4), parameter :: GL_TEXTURE_CLIPMAP_VIRTUAL_DEPTH_SGIX = 33140
  integer(4), parameter :: GL_TEXTURE_COLOR_SAMPLES_NV = 36934
  integer(4), parameter :: GL_TEXTURE_COLOR_TABLE_SGI = 32956
  integer(4), parameter :: GL_TEXTURE_COLOR_WRITEMASK_SGIS = 33263
  integer(4), parameter :: GL_TEXTURE_COMPARE_FAIL_VALUE_ARB = 32959
  integer(4), parameter :: GL_TEXTURE_COMPARE_FUNC = 34893
  integer(4), parameter :: GL_TEXTURE_COMPARE_FUNC_ARB = 34893
  integer(4), parameter :: GL_TEXTURE_COMPARE_MODE = 34892
  integer(4), parameter :: GL_TEXTURE_COMPARE_MODE_ARB = 34892
  integer(4), parameter :: GL_TEXTURE_COMPARE_OPERATOR_SGIX = 33179
  integer(4), parameter :: GL_TEXTURE_COMPARE_SGIX = 33178
  integer(4), parameter :: GL_TEXTURE_COMPONENTS = 4099
  integer(4), parameter :: GL_TEXTURE_COMPRESSED = 34465
  integer(4), parameter :: GL_TEXTURE_COMPRESSED_ARB = 34465
  integer(4), parameter :: GL_TEXTURE_COMPRESSED_BLOCK_HEIGHT = 33458
  integer(4), parameter :: GL_TEXTURE_COMPRESSED_BLOCK_SIZE = 33459
  integer(4), parameter :: GL_TEXTURE_COMPRESSED_BLOCK_WIDTH = 33457
  integer(4), parameter :: GL_TEXTURE_COMPRESSED_IMAGE_SIZE = 34464
  integer(4), parameter :: GL_TEXTURE_COMPRESSED_IMAGE_SIZE_ARB = 34464
  integer(4), parameter :: GL_TEXTURE_COMPRESSION_HINT = 34031
  integer(4), parameter :: GL_TEXTURE_COMPRESSION_HINT_ARB = 34031
  integer(4), parameter :: GL_TEXTURE_CONSTANT_DATA_SUNX = 33238
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY = 32888
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_ADDRESS_NV = 36645
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING = 34970
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING_ARB = 34970
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_COUNT_EXT = 32907
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_EXT = 32888
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_LENGTH_NV = 36655
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_LIST_IBM = 103074
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_LIST_STRIDE_IBM = 103084
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_PARALLEL_POINTERS_INTEL = 33784
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_POINTER = 32914
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_POINTER_EXT = 32914
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_SIZE = 32904
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_SIZE_EXT = 32904
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_STRIDE = 32906
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_STRIDE_EXT = 32906
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_TYPE = 32905
  integer(4), parameter :: GL_TEXTURE_COORD_ARRAY_TYPE_EXT = 32905
  integer(4), parameter :: GL_TEXTURE_COORD_NV = 35961
  integer(4), parameter :: GL_TEXTURE_COVERAGE_SAMPLES_NV = 36933
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP = 34067
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_ARB = 34067
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_ARRAY = 36873
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_ARRAY_ARB = 36873
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_EXT = 34067
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_NEGATIVE_X = 34070
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_NEGATIVE_X_ARB = 34070
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_NEGATIVE_X_EXT = 34070
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y = 34072
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y_ARB = 34072
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_NEGATIVE_Y_EXT = 34072
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_NEGATIVE_Z = 34074
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_NEGATIVE_Z_ARB = 34074
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_NEGATIVE_Z_EXT = 34074
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_POSITIVE_X = 34069
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_POSITIVE_X_ARB = 34069
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_POSITIVE_X_EXT = 34069
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_POSITIVE_Y = 34071
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_POSITIVE_Y_ARB = 34071
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_POSITIVE_Y_EXT = 34071
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_POSITIVE_Z = 34073
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_POSITIVE_Z_ARB = 34073
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_POSITIVE_Z_EXT = 34073
  integer(4), parameter :: GL_TEXTURE_CUBE_MAP_SEAMLESS = 34895
  integer(4), parameter :: GL_TEXTURE_DEFORMATION_BIT_SGIX = 1
  integer(4), parameter :: GL_TEXTURE_DEFORMATION_SGIX = 33173
  integer(4), parameter :: GL_TEXTURE_DEPTH = 32881
  integer(4), parameter :: GL_TEXTURE_DEPTH_EXT = 32881
  integer(4), parameter :: GL_TEXTURE_DEPTH_SIZE = 34890
  integer(4), parameter :: GL_TEXTURE_DEPTH_SIZE_ARB = 34890
  integer(4), parameter :: GL_TEXTURE_DEPTH_TYPE = 35862
  integer(4), parameter :: GL_TEXTURE_DEPTH_TYPE_ARB = 35862
  integer(4), parameter :: GL_TEXTURE_DS_SIZE_NV = 34589
  integer(4), parameter :: GL_TEXTURE_DT_SIZE_NV = 34590
  integer(4), parameter :: GL_TEXTURE_ENV = 8960
  integer(4), parameter :: GL_TEXTURE_ENV_BIAS_SGIX = 32958
  integer(4), parameter :: GL_TEXTURE_ENV_COLOR = 8705
  integer(4), parameter :: GL_TEXTURE_ENV_MODE = 8704
  integer(4), parameter :: GL_TEXTURE_FETCH_BARRIER_BIT = 8
  integer(4), parameter :: GL_TEXTURE_FETCH_BARRIER_BIT_EXT = 8
  integer(4), parameter :: GL_TEXTURE_FILTER4_SIZE_SGIS = 33095
  integer(4), parameter :: GL_TEXTURE_FILTER_CONTROL = 34048
  integer(4), parameter :: GL_TEXTURE_FILTER_CONTROL_EXT = 34048
  integer(4), parameter :: GL_TEXTURE_FIXED_SAMPLE_LOCATIONS = 37127
  integer(4), parameter :: GL_TEXTURE_FLOAT_COMPONENTS_NV = 34956
  integer(4), parameter :: GL_TEXTURE_FREE_MEMORY_ATI = 34812
  integer(4), parameter :: GL_TEXTURE_GATHER = 33442
  integer(4), parameter :: GL_TEXTURE_GATHER_SHADOW = 33443
  integer(4), parameter :: GL_TEXTURE_GEN_MODE = 9472
  integer(4), parameter :: GL_TEXTURE_GEN_Q = 3171
  integer(4), parameter :: GL_TEXTURE_GEN_R = 3170
  integer(4), parameter :: GL_TEXTURE_GEN_S = 3168
  integer(4), parameter :: GL_TEXTURE_GEN_T = 3169
  integer(4), parameter :: GL_TEXTURE_GEQUAL_R_SGIX = 33181
  integer(4), parameter :: GL_TEXTURE_GREEN_SIZE = 32861
  integer(4), parameter :: GL_TEXTURE_GREEN_SIZE_EXT = 32861
  integer(4), parameter :: GL_TEXTURE_GREEN_TYPE = 35857
  integer(4), parameter :: GL_TEXTURE_GREEN_TYPE_ARB = 35857
  integer(4), parameter :: GL_TEXTURE_HEIGHT = 4097
  integer(4), parameter :: GL_TEXTURE_HI_SIZE_NV = 34587
  integer(4), parameter :: GL_TEXTURE_IMAGE_FORMAT = 33423
  integer(4), parameter :: GL_TEXTURE_IMAGE_TYPE = 33424
  integer(4), parameter :: GL_TEXTURE_IMMUTABLE_FORMAT = 37167
  integer(4), parameter :: GL_TEXTURE_IMMUTABLE_LEVELS = 33503
  integer(4), parameter :: GL_TEXTURE_INDEX_SIZE_EXT = 33005
  integer(4), parameter :: GL_TEXTURE_INTENSITY_SIZE = 32865
  integer(4), parameter :: GL_TEXTURE_INTENSITY_SIZE_EXT = 32865
  integer(4), parameter :: GL_TEXTURE_INTENSITY_TYPE = 35861
  integer(4), parameter :: GL_TEXTURE_INTENSITY_TYPE_ARB = 35861
  integer(4), parameter :: GL_TEXTURE_INTERNAL_FORMAT = 4099
  integer(4), parameter :: GL_TEXTURE_LEQUAL_R_SGIX = 33180
  integer(4), parameter :: GL_TEXTURE_LIGHTING_MODE_HP = 33127
  integer(4), parameter :: GL_TEXTURE_LIGHT_EXT = 33616
  integer(4), parameter :: GL_TEXTURE_LOD_BIAS = 34049
  integer(4), parameter :: GL_TEXTURE_LOD_BIAS_EXT = 34049
  integer(4), parameter :: GL_TEXTURE_LOD_BIAS_R_SGIX = 33168
  integer(4), parameter :: GL_TEXTURE_LOD_BIAS_S_SGIX = 33166
  integer(4), parameter :: GL_TEXTURE_LOD_BIAS_T_SGIX = 33167
  integer(4), parameter :: GL_TEXTURE_LO_SIZE_NV = 34588
  integer(4), parameter :: GL_TEXTURE_LUMINANCE_SIZE = 32864
  integer(4), parameter :: GL_TEXTURE_LUMINANCE_SIZE_EXT = 32864
  integer(4), parameter :: GL_TEXTURE_LUMINANCE_TYPE = 35860
  integer(4), parameter :: GL_TEXTURE_LUMINANCE_TYPE_ARB = 35860
  integer(4), parameter :: GL_TEXTURE_MAG_FILTER = 10240
  integer(4), parameter :: GL_TEXTURE_MAG_SIZE_NV = 34591
  integer(4), parameter :: GL_TEXTURE_MATERIAL_FACE_EXT = 33617
  integer(4), parameter :: GL_TEXTURE_MATERIAL_PARAMETER_EXT = 33618
  integer(4), parameter :: GL_TEXTURE_MATRIX = 2984
  integer(4), parameter :: GL_TEXTURE_MAX_ANISOTROPY = 34046
  integer(4), parameter :: GL_TEXTURE_MAX_ANISOTROPY_EXT = 34046
  integer(4), parameter :: GL_TEXTURE_MAX_CLAMP_R_SGIX = 33643
  integer(4), parameter :: GL_TEXTURE_MAX_CLAMP_S_SGIX = 33641
  integer(4), parameter :: GL_TEXTURE_MAX_CLAMP_T_SGIX = 33642
  integer(4), parameter :: GL_TEXTURE_MAX_LEVEL = 33085
  integer(4), parameter :: GL_TEXTURE_MAX_LEVEL_SGIS = 33085
  integer(4), parameter :: GL_TEXTURE_MAX_LOD = 33083
  integer(4), parameter :: GL_TEXTURE_MAX_LOD_SGIS = 33083
  integer(4), parameter :: GL_TEXTURE_MEMORY_LAYOUT_INTEL = 33791
  integer(4), parameter :: GL_TEXTURE_MIN_FILTER = 10241
  integer(4), parameter :: GL_TEXTURE_MIN_LOD = 33082
  integer(4), parameter :: GL_TEXTURE_MIN_LOD_SGIS = 33082
  integer(4), parameter :: GL_TEXTURE_MULTI_BUFFER_HINT_SGIX = 33070
  integer(4), parameter :: GL_TEXTURE_NORMAL_EXT = 34223
  integer(4), parameter :: GL_TEXTURE_POST_SPECULAR_HP = 33128
  integer(4), parameter :: GL_TEXTURE_PRE_SPECULAR_HP = 33129
  integer(4), parameter :: GL_TEXTURE_PRIORITY = 32870
  integer(4), parameter :: GL_TEXTURE_PRIORITY_EXT = 32870
  integer(4), parameter :: GL_TEXTURE_RANGE_LENGTH_APPLE = 34231
  integer(4), parameter :: GL_TEXTURE_RANGE_POINTER_APPLE = 34232
  integer(4), parameter :: GL_TEXTURE_RECTANGLE = 34037
  integer(4), parameter :: GL_TEXTURE_RECTANGLE_ARB = 34037
  integer(4), parameter :: GL_TEXTURE_RECTANGLE_NV = 34037
  integer(4), parameter :: GL_TEXTURE_REDUCTION_MODE_ARB = 37734
  integer(4), parameter :: GL_TEXTURE_REDUCTION_MODE_EXT = 37734
  integer(4), parameter :: GL_TEXTURE_RED_SIZE = 32860
  integer(4), parameter :: GL_TEXTURE_RED_SIZE_EXT = 32860
  integer(4), parameter :: GL_TEXTURE_RED_TYPE = 35856
  integer(4), parameter :: GL_TEXTURE_RED_TYPE_ARB = 35856
  integer(4), parameter :: GL_TEXTURE_RENDERBUFFER_DATA_STORE_BINDING_NV = 36436
  integer(4), parameter :: GL_TEXTURE_RENDERBUFFER_NV = 36437
  integer(4), parameter :: GL_TEXTURE_RESIDENT = 32871
  integer(4), parameter :: GL_TEXTURE_RESIDENT_EXT = 32871
  integer(4), parameter :: GL_TEXTURE_SAMPLES = 37126
  integer(4), parameter :: GL_TEXTURE_SHADER_NV = 34526
  integer(4), parameter :: GL_TEXTURE_SHADOW = 33441
  integer(4), parameter :: GL_TEXTURE_SHARED_SIZE = 35903
  integer(4), parameter :: GL_TEXTURE_SHARED_SIZE_EXT = 35903
  integer(4), parameter :: GL_TEXTURE_SPARSE_ARB = 37286
  integer(4), parameter :: GL_TEXTURE_SRGB_DECODE_EXT = 35400
  integer(4), parameter :: GL_TEXTURE_STACK_DEPTH = 2981
  integer(4), parameter :: GL_TEXTURE_STENCIL_SIZE = 35057
  integer(4), parameter :: GL_TEXTURE_STENCIL_SIZE_EXT = 35057
  integer(4), parameter :: GL_TEXTURE_STORAGE_HINT_APPLE = 34236
  integer(4), parameter :: GL_TEXTURE_STORAGE_SPARSE_BIT_AMD = 1
  integer(4), parameter :: GL_TEXTURE_SWIZZLE_A = 36421
  integer(4), parameter :: GL_TEXTURE_SWIZZLE_A_EXT = 36421
  integer(4), parameter :: GL_TEXTURE_SWIZZLE_B = 36420
  integer(4), parameter :: GL_TEXTURE_SWIZZLE_B_EXT = 36420
  integer(4), parameter :: GL_TEXTURE_SWIZZLE_G = 36419
  integer(4), parameter :: GL_TEXTURE_SWIZZLE_G_EXT = 36419
  integer(4), parameter :: GL_TEXTURE_SWIZZLE_R = 36418
  integer(4), parameter :: GL_TEXTURE_SWIZZLE_RGBA = 36422
  integer(4), parameter :: GL_TEXTURE_SWIZZLE_RGBA_EXT = 36422
  integer(4), parameter :: GL_TEXTURE_SWIZZLE_R_EXT = 36418
  integer(4), parameter :: GL_TEXTURE_TARGET = 4102
  integer(4), parameter :: GL_TEXTURE_TILING_EXT = 38272
  integer(4), parameter :: GL_TEXTURE_TOO_LARGE_EXT = 32869
  integer(4), parameter :: GL_TEXTURE_UNSIGNED_REMAP_MODE_NV = 34959
  integer(4), parameter :: GL_TEXTURE_UPDATE_BARRIER_BIT = 256
  integer(4), parameter :: GL_TEXTURE_UPDATE_BARRIER_BIT_EXT = 256
  integer(4), parameter :: GL_TEXTURE_VIEW = 33461
  integer(4), parameter :: GL_TEXTURE_VIEW_MIN_LAYER = 33501
  integer(4), parameter :: GL_TEXTURE_VIEW_MIN_LEVEL = 33499
  integer(4), parameter :: GL_TEXTURE_VIEW_NUM_LAYERS = 33502
  integer(4), parameter :: GL_TEXTURE_VIEW_NUM_LEVELS = 33500
  integer(4), parameter :: GL_TEXTURE_WIDTH = 4096
  integer(4), parameter :: GL_TEXTURE_WRAP_Q_SGIS = 33079
  integer(4), parameter :: GL_TEXTURE_WRAP_R = 32882
  integer(4), parameter :: GL_TEXTURE_WRAP_R_EXT = 32882
  integer(4), parameter :: GL_TEXTURE_WRAP_S = 10242
  integer(4), parameter :: GL_TEXTURE_WRAP_T = 10243
  integer(4), parameter :: GL_TEXT_FRAGMENT_SHADER_ATI = 33280
  integer(4), parameter :: GL_TILE_RASTER_ORDER_FIXED_MESA = 35768
  integer(4), parameter :: GL_TILE_RASTER_ORDER_INCREASING_X_MESA = 35769
  integer(4), parameter :: GL_TILE_RASTER_ORDER_INCREASING_Y_MESA = 35770
  integer(4), parameter :: GL_TILING_TYPES_EXT = 38275
  integer(4), parameter :: GL_TIMEOUT_EXPIRED = 37147
  integer(4), parameter :: GL_TIMESTAMP = 36392
  integer(4), parameter :: GL_TIME_ELAPSED = 35007
  integer(4), parameter :: GL_TIME_ELAPSED_EXT = 35007
  integer(4), parameter :: GL_TOP_LEVEL_ARRAY_SIZE = 37644
  integer(4), parameter :: GL_TOP_LEVEL_ARRAY_STRIDE = 37645
  integer(4), parameter :: GL_TRACK_MATRIX_NV = 34376
  integer(4), parameter :: GL_TRACK_MATRIX_TRANSFORM_NV = 34377
  integer(4), parameter :: GL_TRANSFORM_BIT = 4096
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK = 36386
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_ACTIVE = 36388
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_ATTRIBS_NV = 35966
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BARRIER_BIT = 2048
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BARRIER_BIT_EXT = 2048
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BINDING = 36389
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BINDING_NV = 36389
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER = 35982
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_ACTIVE = 36388
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_ACTIVE_NV = 36388
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_BINDING = 35983
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_BINDING_EXT = 35983
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_BINDING_NV = 35983
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_EXT = 35982
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_INDEX = 37707
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_MODE = 35967
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_MODE_EXT = 35967
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_MODE_NV = 35967
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_NV = 35982
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_PAUSED = 36387
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_PAUSED_NV = 36387
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_SIZE = 35973
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_SIZE_EXT = 35973
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_SIZE_NV = 35973
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_START = 35972
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_START_EXT = 35972
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_START_NV = 35972
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_BUFFER_STRIDE = 37708
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_NV = 36386
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_OVERFLOW = 33516
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_OVERFLOW_ARB = 33516
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_PAUSED = 36387
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN = 35976
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN_EXT = 35976
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN_NV = 35976
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_RECORD_NV = 35974
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_STREAM_OVERFLOW = 33517
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_STREAM_OVERFLOW_ARB = 33517
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_VARYING = 37620
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_VARYINGS = 35971
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_VARYINGS_EXT = 35971
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_VARYINGS_NV = 35971
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH = 35958
  integer(4), parameter :: GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH_EXT = 35958
  integer(4), parameter :: GL_TRANSFORM_HINT_APPLE = 34225
  integer(4), parameter :: GL_TRANSLATE_2D_NV = 37008
  integer(4), parameter :: GL_TRANSLATE_3D_NV = 37009
  integer(4), parameter :: GL_TRANSLATE_X_NV = 37006
  integer(4), parameter :: GL_TRANSLATE_Y_NV = 37007
  integer(4), parameter :: GL_TRANSPOSE_AFFINE_2D_NV = 37014
  integer(4), parameter :: GL_TRANSPOSE_AFFINE_3D_NV = 37016
  integer(4), parameter :: GL_TRANSPOSE_COLOR_MATRIX = 34022
  integer(4), parameter :: GL_TRANSPOSE_COLOR_MATRIX_ARB = 34022
  integer(4), parameter :: GL_TRANSPOSE_CURRENT_MATRIX_ARB = 34999
  integer(4), parameter :: GL_TRANSPOSE_MODELVIEW_MATRIX = 34019
  integer(4), parameter :: GL_TRANSPOSE_MODELVIEW_MATRIX_ARB = 34019
  integer(4), parameter :: GL_TRANSPOSE_NV = 34348
  integer(4), parameter :: GL_TRANSPOSE_PROGRAM_MATRIX_EXT = 36398
  integer(4), parameter :: GL_TRANSPOSE_PROJECTION_MATRIX = 34020
  integer(4), parameter :: GL_TRANSPOSE_PROJECTION_MATRIX_ARB = 34020
  integer(4), parameter :: GL_TRANSPOSE_TEXTURE_MATRIX = 34021
  integer(4), parameter :: GL_TRANSPOSE_TEXTURE_MATRIX_ARB = 34021
  integer(4), parameter :: GL_TRIANGLES = 4
  integer(4), parameter :: GL_TRIANGLES_ADJACENCY = 12
  integer(4), parameter :: GL_TRIANGLES_ADJACENCY_ARB = 12
  integer(4), parameter :: GL_TRIANGLES_ADJACENCY_EXT = 12
  integer(4), parameter :: GL_TRIANGLE_FAN = 6
  integer(4), parameter :: GL_TRIANGLE_LIST_SUN = 33239
  integer(4), parameter :: GL_TRIANGLE_MESH_SUN = 34325
  integer(4), parameter :: GL_TRIANGLE_STRIP = 5
  integer(4), parameter :: GL_TRIANGLE_STRIP_ADJACENCY = 13
  integer(4), parameter :: GL_TRIANGLE_STRIP_ADJACENCY_ARB = 13
  integer(4), parameter :: GL_TRIANGLE_STRIP_ADJACENCY_EXT = 13
  integer(4), parameter :: GL_TRIANGULAR_NV = 37029
  integer(4), parameter :: GL_TRUE = 1
  integer(4), parameter :: GL_TYPE = 37626
  integer(4), parameter :: GL_UNCORRELATED_NV = 37506
  integer(4), parameter :: GL_UNDEFINED_APPLE = 35356
  integer(4), parameter :: GL_UNDEFINED_VERTEX = 33376
  integer(4), parameter :: GL_UNIFORM = 37601
  integer(4), parameter :: GL_UNIFORM_ADDRESS_COMMAND_NV = 10
  integer(4), parameter :: GL_UNIFORM_ARRAY_STRIDE = 35388
  integer(4), parameter :: GL_UNIFORM_ATOMIC_COUNTER_BUFFER_INDEX = 37594
  integer(4), parameter :: GL_UNIFORM_BARRIER_BIT = 4
  integer(4), parameter :: GL_UNIFORM_BARRIER_BIT_EXT = 4
  integer(4), parameter :: GL_UNIFORM_BLOCK = 37602
  integer(4), parameter :: GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS = 35394
  integer(4), parameter :: GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES = 35395
  integer(4), parameter :: GL_UNIFORM_BLOCK_BINDING = 35391
  integer(4), parameter :: GL_UNIFORM_BLOCK_DATA_SIZE = 35392
  integer(4), parameter :: GL_UNIFORM_BLOCK_INDEX = 35386
  integer(4), parameter :: GL_UNIFORM_BLOCK_NAME_LENGTH = 35393
  integer(4), parameter :: GL_UNIFORM_BLOCK_REFERENCED_BY_COMPUTE_SHADER = 37100
  integer(4), parameter :: GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER = 35398
  integer(4), parameter :: GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER = 35397
  integer(4), parameter :: GL_UNIFORM_BLOCK_REFERENCED_BY_MESH_SHADER_NV = 38300
  integer(4), parameter :: GL_UNIFORM_BLOCK_REFERENCED_BY_TASK_SHADER_NV = 38301
  integer(4), parameter :: GL_UNIFORM_BLOCK_REFERENCED_BY_TESS_CONTROL_SHADER = 34032
  integer(4), parameter :: GL_UNIFORM_BLOCK_REFERENCED_BY_TESS_EVALUATION_SHADER = 34033
  integer(4), parameter :: GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER = 35396
  integer(4), parameter :: GL_UNIFORM_BUFFER = 35345
  integer(4), parameter :: GL_UNIFORM_BUFFER_ADDRESS_NV = 37743
  integer(4), parameter :: GL_UNIFORM_BUFFER_BINDING = 35368
  integer(4), parameter :: GL_UNIFORM_BUFFER_BINDING_EXT = 36335
  integer(4), parameter :: GL_UNIFORM_BUFFER_EXT = 36334
  integer(4), parameter :: GL_UNIFORM_BUFFER_LENGTH_NV = 37744
  integer(4), parameter :: GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT = 35380
  integer(4), parameter :: GL_UNIFORM_BUFFER_SIZE = 35370
  integer(4), parameter :: GL_UNIFORM_BUFFER_START = 35369
  integer(4), parameter :: GL_UNIFORM_BUFFER_UNIFIED_NV = 37742
  integer(4), parameter :: GL_UNIFORM_IS_ROW_MAJOR = 35390
  integer(4), parameter :: GL_UNIFORM_MATRIX_STRIDE = 35389
  integer(4), parameter :: GL_UNIFORM_NAME_LENGTH = 35385
  integer(4), parameter :: GL_UNIFORM_OFFSET = 35387
  integer(4), parameter :: GL_UNIFORM_SIZE = 35384
  integer(4), parameter :: GL_UNIFORM_TYPE = 35383
  integer(4), parameter :: GL_UNKNOWN_CONTEXT_RESET = 33365
  integer(4), parameter :: GL_UNKNOWN_CONTEXT_RESET_ARB = 33365
  integer(4), parameter :: GL_UNPACK_ALIGNMENT = 3317
  integer(4), parameter :: GL_UNPACK_CLIENT_STORAGE_APPLE = 34226
  integer(4), parameter :: GL_UNPACK_CMYK_HINT_EXT = 32783
  integer(4), parameter :: GL_UNPACK_COMPRESSED_BLOCK_DEPTH = 37161
  integer(4), parameter :: GL_UNPACK_COMPRESSED_BLOCK_HEIGHT = 37160
  integer(4), parameter :: GL_UNPACK_COMPRESSED_BLOCK_SIZE = 37162
  integer(4), parameter :: GL_UNPACK_COMPRESSED_BLOCK_WIDTH = 37159
  integer(4), parameter :: GL_UNPACK_CONSTANT_DATA_SUNX = 33237
  integer(4), parameter :: GL_UNPACK_IMAGE_DEPTH_SGIS = 33075
  integer(4), parameter :: GL_UNPACK_IMAGE_HEIGHT = 32878
  integer(4), parameter :: GL_UNPACK_IMAGE_HEIGHT_EXT = 32878
  integer(4), parameter :: GL_UNPACK_LSB_FIRST = 3313
  integer(4), parameter :: GL_UNPACK_RESAMPLE_OML = 35205
  integer(4), parameter :: GL_UNPACK_RESAMPLE_SGIX = 33839
  integer(4), parameter :: GL_UNPACK_ROW_BYTES_APPLE = 35350
  integer(4), parameter :: GL_UNPACK_ROW_LENGTH = 3314
  integer(4), parameter :: GL_UNPACK_SKIP_IMAGES = 32877
  integer(4), parameter :: GL_UNPACK_SKIP_IMAGES_EXT = 32877
  integer(4), parameter :: GL_UNPACK_SKIP_PIXELS = 3316
  integer(4), parameter :: GL_UNPACK_SKIP_ROWS = 3315
  integer(4), parameter :: GL_UNPACK_SKIP_VOLUMES_SGIS = 33074
  integer(4), parameter :: GL_UNPACK_SUBSAMPLE_RATE_SGIX = 34209
  integer(4), parameter :: GL_UNPACK_SWAP_BYTES = 3312
  integer(4), parameter :: GL_UNSIGNALED = 37144
  integer(4), parameter :: GL_UNSIGNED_BYTE = 5121
  integer(4), parameter :: GL_UNSIGNED_BYTE_2_3_3_REV = 33634
  integer(4), parameter :: GL_UNSIGNED_BYTE_3_3_2 = 32818
  integer(4), parameter :: GL_UNSIGNED_BYTE_3_3_2_EXT = 32818
  integer(4), parameter :: GL_UNSIGNED_IDENTITY_NV = 34102
  integer(4), parameter :: GL_UNSIGNED_INT = 5125
  integer(4), parameter :: GL_UNSIGNED_INT16_NV = 36848
  integer(4), parameter :: GL_UNSIGNED_INT16_VEC2_NV = 36849
  integer(4), parameter :: GL_UNSIGNED_INT16_VEC3_NV = 36850
  integer(4), parameter :: GL_UNSIGNED_INT16_VEC4_NV = 36851
  integer(4), parameter :: GL_UNSIGNED_INT64_AMD = 35778
  integer(4), parameter :: GL_UNSIGNED_INT64_ARB = 5135
  integer(4), parameter :: GL_UNSIGNED_INT64_NV = 5135
  integer(4), parameter :: GL_UNSIGNED_INT64_VEC2_ARB = 36853
  integer(4), parameter :: GL_UNSIGNED_INT64_VEC2_NV = 36853
  integer(4), parameter :: GL_UNSIGNED_INT64_VEC3_ARB = 36854
  integer(4), parameter :: GL_UNSIGNED_INT64_VEC3_NV = 36854
  integer(4), parameter :: GL_UNSIGNED_INT64_VEC4_ARB = 36855
  integer(4), parameter :: GL_UNSIGNED_INT64_VEC4_NV = 36855
  integer(4), parameter :: GL_UNSIGNED_INT8_NV = 36844
  integer(4), parameter :: GL_UNSIGNED_INT8_VEC2_NV = 36845
  integer(4), parameter :: GL_UNSIGNED_INT8_VEC3_NV = 36846
  integer(4), parameter :: GL_UNSIGNED_INT8_VEC4_NV = 36847
  integer(4), parameter :: GL_UNSIGNED_INT_10F_11F_11F_REV = 35899
  integer(4), parameter :: GL_UNSIGNED_INT_10F_11F_11F_REV_EXT = 35899
  integer(4), parameter :: GL_UNSIGNED_INT_10_10_10_2 = 32822
  integer(4), parameter :: GL_UNSIGNED_INT_10_10_10_2_EXT = 32822
  integer(4), parameter :: GL_UNSIGNED_INT_24_8 = 34042
  integer(4), parameter :: GL_UNSIGNED_INT_24_8_EXT = 34042
  integer(4), parameter :: GL_UNSIGNED_INT_24_8_MESA = 34641
  integer(4), parameter :: GL_UNSIGNED_INT_24_8_NV = 34042
  integer(4), parameter :: GL_UNSIGNED_INT_2_10_10_10_REV = 33640
  integer(4), parameter :: GL_UNSIGNED_INT_5_9_9_9_REV = 35902
  integer(4), parameter :: GL_UNSIGNED_INT_5_9_9_9_REV_EXT = 35902
  integer(4), parameter :: GL_UNSIGNED_INT_8_24_REV_MESA = 34642
  integer(4), parameter :: GL_UNSIGNED_INT_8_8_8_8 = 32821
  integer(4), parameter :: GL_UNSIGNED_INT_8_8_8_8_EXT = 32821
  integer(4), parameter :: GL_UNSIGNED_INT_8_8_8_8_REV = 33639
  integer(4), parameter :: GL_UNSIGNED_INT_8_8_S8_S8_REV_NV = 34523
  integer(4), parameter :: GL_UNSIGNED_INT_ATOMIC_COUNTER = 37595
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_1D = 36962
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_1D_ARRAY = 36968
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_1D_ARRAY_EXT = 36968
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_1D_EXT = 36962
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_2D = 36963
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_2D_ARRAY = 36969
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_2D_ARRAY_EXT = 36969
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_2D_EXT = 36963
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE = 36971
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_ARRAY = 36972
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_ARRAY_EXT = 36972
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_EXT = 36971
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_2D_RECT = 36965
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_2D_RECT_EXT = 36965
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_3D = 36964
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_3D_EXT = 36964
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_BUFFER = 36967
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_BUFFER_EXT = 36967
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_CUBE = 36966
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_CUBE_EXT = 36966
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_CUBE_MAP_ARRAY = 36970
  integer(4), parameter :: GL_UNSIGNED_INT_IMAGE_CUBE_MAP_ARRAY_EXT = 36970
  integer(4), parameter :: GL_UNSIGNED_INT_S8_S8_8_8_NV = 34522
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_1D = 36305
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_1D_ARRAY = 36310
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_1D_ARRAY_EXT = 36310
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_1D_EXT = 36305
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_2D = 36306
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_2D_ARRAY = 36311
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_2D_ARRAY_EXT = 36311
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_2D_EXT = 36306
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE = 37130
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY = 37133
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_2D_RECT = 36309
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_2D_RECT_EXT = 36309
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_3D = 36307
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_3D_EXT = 36307
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_BUFFER = 36312
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_BUFFER_AMD = 36867
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_BUFFER_EXT = 36312
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_CUBE = 36308
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_CUBE_EXT = 36308
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY = 36879
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY_ARB = 36879
  integer(4), parameter :: GL_UNSIGNED_INT_SAMPLER_RENDERBUFFER_NV = 36440
  integer(4), parameter :: GL_UNSIGNED_INT_VEC2 = 36294
  integer(4), parameter :: GL_UNSIGNED_INT_VEC2_EXT = 36294
  integer(4), parameter :: GL_UNSIGNED_INT_VEC3 = 36295
  integer(4), parameter :: GL_UNSIGNED_INT_VEC3_EXT = 36295
  integer(4), parameter :: GL_UNSIGNED_INT_VEC4 = 36296
  integer(4), parameter :: GL_UNSIGNED_INT_VEC4_EXT = 36296
  integer(4), parameter :: GL_UNSIGNED_INVERT_NV = 34103
  integer(4), parameter :: GL_UNSIGNED_NORMALIZED = 35863
  integer(4), parameter :: GL_UNSIGNED_NORMALIZED_ARB = 35863
  integer(4), parameter :: GL_UNSIGNED_SHORT = 5123
  integer(4), parameter :: GL_UNSIGNED_SHORT_15_1_MESA = 34643
  integer(4), parameter :: GL_UNSIGNED_SHORT_1_15_REV_MESA = 34644
  integer(4), parameter :: GL_UNSIGNED_SHORT_1_5_5_5_REV = 33638
  integer(4), parameter :: GL_UNSIGNED_SHORT_4_4_4_4 = 32819
  integer(4), parameter :: GL_UNSIGNED_SHORT_4_4_4_4_EXT = 32819
  integer(4), parameter :: GL_UNSIGNED_SHORT_4_4_4_4_REV = 33637
  integer(4), parameter :: GL_UNSIGNED_SHORT_5_5_5_1 = 32820
  integer(4), parameter :: GL_UNSIGNED_SHORT_5_5_5_1_EXT = 32820
  integer(4), parameter :: GL_UNSIGNED_SHORT_5_6_5 = 33635
  integer(4), parameter :: GL_UNSIGNED_SHORT_5_6_5_REV = 33636
  integer(4), parameter :: GL_UNSIGNED_SHORT_8_8_APPLE = 34234
  integer(4), parameter :: GL_UNSIGNED_SHORT_8_8_MESA = 34234
  integer(4), parameter :: GL_UNSIGNED_SHORT_8_8_REV_APPLE = 34235
  integer(4), parameter :: GL_UNSIGNED_SHORT_8_8_REV_MESA = 34235
  integer(4), parameter :: GL_UPPER_LEFT = 36002
  integer(4), parameter :: GL_USE_MISSING_GLYPH_NV = 37034
  integer(4), parameter :: GL_UTF16_NV = 37019
  integer(4), parameter :: GL_UTF8_NV = 37018
  integer(4), parameter :: GL_UUID_SIZE_EXT = 16
  integer(4), parameter :: GL_V2F = 10784
  integer(4), parameter :: GL_V3F = 10785
  integer(4), parameter :: GL_VALIDATE_STATUS = 35715
  integer(4), parameter :: GL_VARIABLE_A_NV = 34083
  integer(4), parameter :: GL_VARIABLE_B_NV = 34084
  integer(4), parameter :: GL_VARIABLE_C_NV = 34085
  integer(4), parameter :: GL_VARIABLE_D_NV = 34086
  integer(4), parameter :: GL_VARIABLE_E_NV = 34087
  integer(4), parameter :: GL_VARIABLE_F_NV = 34088
  integer(4), parameter :: GL_VARIABLE_G_NV = 34089
  integer(4), parameter :: GL_VARIANT_ARRAY_EXT = 34792
  integer(4), parameter :: GL_VARIANT_ARRAY_POINTER_EXT = 34793
  integer(4), parameter :: GL_VARIANT_ARRAY_STRIDE_EXT = 34790
  integer(4), parameter :: GL_VARIANT_ARRAY_TYPE_EXT = 34791
  integer(4), parameter :: GL_VARIANT_DATATYPE_EXT = 34789
  integer(4), parameter :: GL_VARIANT_EXT = 34753
  integer(4), parameter :: GL_VARIANT_VALUE_EXT = 34788
  integer(4), parameter :: GL_VBO_FREE_MEMORY_ATI = 34811
  integer(4), parameter :: GL_VECTOR_EXT = 34751
  integer(4), parameter :: GL_VENDOR = 7936
  integer(4), parameter :: GL_VERSION = 7938
  integer(4), parameter :: GL_VERTEX23_BIT_PGI = 4
  integer(4), parameter :: GL_VERTEX4_BIT_PGI = 8
  integer(4), parameter :: GL_VERTEX_ARRAY = 32884
  integer(4), parameter :: GL_VERTEX_ARRAY_ADDRESS_NV = 36641
  integer(4), parameter :: GL_VERTEX_ARRAY_BINDING = 34229
  integer(4), parameter :: GL_VERTEX_ARRAY_BINDING_APPLE = 34229
  integer(4), parameter :: GL_VERTEX_ARRAY_BUFFER_BINDING = 34966
  integer(4), parameter :: GL_VERTEX_ARRAY_BUFFER_BINDING_ARB = 34966
  integer(4), parameter :: GL_VERTEX_ARRAY_COUNT_EXT = 32893
  integer(4), parameter :: GL_VERTEX_ARRAY_EXT = 32884
  integer(4), parameter :: GL_VERTEX_ARRAY_LENGTH_NV = 36651
  integer(4), parameter :: GL_VERTEX_ARRAY_LIST_IBM = 103070
  integer(4), parameter :: GL_VERTEX_ARRAY_LIST_STRIDE_IBM = 103080
  integer(4), parameter :: GL_VERTEX_ARRAY_OBJECT_AMD = 37204
  integer(4), parameter :: GL_VERTEX_ARRAY_OBJECT_EXT = 37204
  integer(4), parameter :: GL_VERTEX_ARRAY_PARALLEL_POINTERS_INTEL = 33781
  integer(4), parameter :: GL_VERTEX_ARRAY_POINTER = 32910
  integer(4), parameter :: GL_VERTEX_ARRAY_POINTER_EXT = 32910
  integer(4), parameter :: GL_VERTEX_ARRAY_RANGE_APPLE = 34077
  integer(4), parameter :: GL_VERTEX_ARRAY_RANGE_LENGTH_APPLE = 34078
  integer(4), parameter :: GL_VERTEX_ARRAY_RANGE_LENGTH_NV = 34078
  integer(4), parameter :: GL_VERTEX_ARRAY_RANGE_NV = 34077
  integer(4), parameter :: GL_VERTEX_ARRAY_RANGE_POINTER_APPLE = 34081
  integer(4), parameter :: GL_VERTEX_ARRAY_RANGE_POINTER_NV = 34081
  integer(4), parameter :: GL_VERTEX_ARRAY_RANGE_VALID_NV = 34079
  integer(4), parameter :: GL_VERTEX_ARRAY_RANGE_WITHOUT_FLUSH_NV = 34099
  integer(4), parameter :: GL_VERTEX_ARRAY_SIZE = 32890
  integer(4), parameter :: GL_VERTEX_ARRAY_SIZE_EXT = 32890
  integer(4), parameter :: GL_VERTEX_ARRAY_STORAGE_HINT_APPLE = 34079
  integer(4), parameter :: GL_VERTEX_ARRAY_STRIDE = 32892
  integer(4), parameter :: GL_VERTEX_ARRAY_STRIDE_EXT = 32892
  integer(4), parameter :: GL_VERTEX_ARRAY_TYPE = 32891
  integer(4), parameter :: GL_VERTEX_ARRAY_TYPE_EXT = 32891
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY0_NV = 34384
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY10_NV = 34394
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY11_NV = 34395
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY12_NV = 34396
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY13_NV = 34397
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY14_NV = 34398
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY15_NV = 34399
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY1_NV = 34385
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY2_NV = 34386
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY3_NV = 34387
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY4_NV = 34388
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY5_NV = 34389
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY6_NV = 34390
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY7_NV = 34391
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY8_NV = 34392
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY9_NV = 34393
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_ADDRESS_NV = 36640
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT = 1
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT_EXT = 1
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING = 34975
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING_ARB = 34975
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_DIVISOR = 35070
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_DIVISOR_ARB = 35070
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_ENABLED = 34338
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_ENABLED_ARB = 34338
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_INTEGER = 35069
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_INTEGER_EXT = 35069
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_INTEGER_NV = 35069
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_LENGTH_NV = 36650
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_LONG = 34638
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_NORMALIZED = 34922
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_NORMALIZED_ARB = 34922
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_POINTER = 34373
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_POINTER_ARB = 34373
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_SIZE = 34339
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_SIZE_ARB = 34339
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_STRIDE = 34340
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_STRIDE_ARB = 34340
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_TYPE = 34341
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_TYPE_ARB = 34341
  integer(4), parameter :: GL_VERTEX_ATTRIB_ARRAY_UNIFIED_NV = 36638
  integer(4), parameter :: GL_VERTEX_ATTRIB_BINDING = 33492
  integer(4), parameter :: GL_VERTEX_ATTRIB_MAP1_APPLE = 35328
  integer(4), parameter :: GL_VERTEX_ATTRIB_MAP1_COEFF_APPLE = 35331
  integer(4), parameter :: GL_VERTEX_ATTRIB_MAP1_DOMAIN_APPLE = 35333
  integer(4), parameter :: GL_VERTEX_ATTRIB_MAP1_ORDER_APPLE = 35332
  integer(4), parameter :: GL_VERTEX_ATTRIB_MAP1_SIZE_APPLE = 35330
  integer(4), parameter :: GL_VERTEX_ATTRIB_MAP2_APPLE = 35329
  integer(4), parameter :: GL_VERTEX_ATTRIB_MAP2_COEFF_APPLE = 35335
  integer(4), parameter :: GL_VERTEX_ATTRIB_MAP2_DOMAIN_APPLE = 35337
  integer(4), parameter :: GL_VERTEX_ATTRIB_MAP2_ORDER_APPLE = 35336
  integer(4), parameter :: GL_VERTEX_ATTRIB_MAP2_SIZE_APPLE = 35334
  integer(4), parameter :: GL_VERTEX_ATTRIB_RELATIVE_OFFSET = 33493
  integer(4), parameter :: GL_VERTEX_BINDING_BUFFER = 36687
  integer(4), parameter :: GL_VERTEX_BINDING_DIVISOR = 33494
  integer(4), parameter :: GL_VERTEX_BINDING_OFFSET = 33495
  integer(4), parameter :: GL_VERTEX_BINDING_STRIDE = 33496
  integer(4), parameter :: GL_VERTEX_BLEND_ARB = 34471
  integer(4), parameter :: GL_VERTEX_CONSISTENT_HINT_PGI = 107051
  integer(4), parameter :: GL_VERTEX_DATA_HINT_PGI = 107050
  integer(4), parameter :: GL_VERTEX_ELEMENT_SWIZZLE_AMD = 37284
  integer(4), parameter :: GL_VERTEX_ID_NV = 35963
  integer(4), parameter :: GL_VERTEX_ID_SWIZZLE_AMD = 37285
  integer(4), parameter :: GL_VERTEX_PRECLIP_HINT_SGIX = 33775
  integer(4), parameter :: GL_VERTEX_PRECLIP_SGIX = 33774
  integer(4), parameter :: GL_VERTEX_PROGRAM_ARB = 34336
  integer(4), parameter :: GL_VERTEX_PROGRAM_BINDING_NV = 34378
  integer(4), parameter :: GL_VERTEX_PROGRAM_NV = 34336
  integer(4), parameter :: GL_VERTEX_PROGRAM_PARAMETER_BUFFER_NV = 36258
  integer(4), parameter :: GL_VERTEX_PROGRAM_POINT_SIZE = 34370
  integer(4), parameter :: GL_VERTEX_PROGRAM_POINT_SIZE_ARB = 34370
  integer(4), parameter :: GL_VERTEX_PROGRAM_POINT_SIZE_NV = 34370
  integer(4), parameter :: GL_VERTEX_PROGRAM_TWO_SIDE = 34371
  integer(4), parameter :: GL_VERTEX_PROGRAM_TWO_SIDE_ARB = 34371
  integer(4), parameter :: GL_VERTEX_PROGRAM_TWO_SIDE_NV = 34371
  integer(4), parameter :: GL_VERTEX_SHADER = 35633
  integer(4), parameter :: GL_VERTEX_SHADER_ARB = 35633
  integer(4), parameter :: GL_VERTEX_SHADER_BINDING_EXT = 34689
  integer(4), parameter :: GL_VERTEX_SHADER_BIT = 1
  integer(4), parameter :: GL_VERTEX_SHADER_EXT = 34688
  integer(4), parameter :: GL_VERTEX_SHADER_INSTRUCTIONS_EXT = 34767
  integer(4), parameter :: GL_VERTEX_SHADER_INVARIANTS_EXT = 34769
  integer(4), parameter :: GL_VERTEX_SHADER_INVOCATIONS = 33520
  integer(4), parameter :: GL_VERTEX_SHADER_INVOCATIONS_ARB = 33520
  integer(4), parameter :: GL_VERTEX_SHADER_LOCALS_EXT = 34771
  integer(4), parameter :: GL_VERTEX_SHADER_LOCAL_CONSTANTS_EXT = 34770
  integer(4), parameter :: GL_VERTEX_SHADER_OPTIMIZED_EXT = 34772
  integer(4), parameter :: GL_VERTEX_SHADER_VARIANTS_EXT = 34768
  integer(4), parameter :: GL_VERTEX_SOURCE_ATI = 34676
  integer(4), parameter :: GL_VERTEX_STATE_PROGRAM_NV = 34337
  integer(4), parameter :: GL_VERTEX_STREAM0_ATI = 34668
  integer(4), parameter :: GL_VERTEX_STREAM1_ATI = 34669
  integer(4), parameter :: GL_VERTEX_STREAM2_ATI = 34670
  integer(4), parameter :: GL_VERTEX_STREAM3_ATI = 34671
  integer(4), parameter :: GL_VERTEX_STREAM4_ATI = 34672
  integer(4), parameter :: GL_VERTEX_STREAM5_ATI = 34673
  integer(4), parameter :: GL_VERTEX_STREAM6_ATI = 34674
  integer(4), parameter :: GL_VERTEX_STREAM7_ATI = 34675
  integer(4), parameter :: GL_VERTEX_SUBROUTINE = 37608
  integer(4), parameter :: GL_VERTEX_SUBROUTINE_UNIFORM = 37614
  integer(4), parameter :: GL_VERTEX_TEXTURE = 33435
  integer(4), parameter :: GL_VERTEX_WEIGHTING_EXT = 34057
  integer(4), parameter :: GL_VERTEX_WEIGHT_ARRAY_EXT = 34060
  integer(4), parameter :: GL_VERTEX_WEIGHT_ARRAY_POINTER_EXT = 34064
  integer(4), parameter :: GL_VERTEX_WEIGHT_ARRAY_SIZE_EXT = 34061
  integer(4), parameter :: GL_VERTEX_WEIGHT_ARRAY_STRIDE_EXT = 34063
  integer(4), parameter :: GL_VERTEX_WEIGHT_ARRAY_TYPE_EXT = 34062
  integer(4), parameter :: GL_VERTICAL_LINE_TO_NV = 8
  integer(4), parameter :: GL_VERTICES_SUBMITTED = 33518
  integer(4), parameter :: GL_VERTICES_SUBMITTED_ARB = 33518
  integer(4), parameter :: GL_VIBRANCE_BIAS_NV = 34585
  integer(4), parameter :: GL_VIBRANCE_SCALE_NV = 34579
  integer(4), parameter :: GL_VIDEO_BUFFER_BINDING_NV = 36897
  integer(4), parameter :: GL_VIDEO_BUFFER_INTERNAL_FORMAT_NV = 36909
  integer(4), parameter :: GL_VIDEO_BUFFER_NV = 36896
  integer(4), parameter :: GL_VIDEO_BUFFER_PITCH_NV = 36904
  integer(4), parameter :: GL_VIDEO_CAPTURE_FIELD_LOWER_HEIGHT_NV = 36923
  integer(4), parameter :: GL_VIDEO_CAPTURE_FIELD_UPPER_HEIGHT_NV = 36922
  integer(4), parameter :: GL_VIDEO_CAPTURE_FRAME_HEIGHT_NV = 36921
  integer(4), parameter :: GL_VIDEO_CAPTURE_FRAME_WIDTH_NV = 36920
  integer(4), parameter :: GL_VIDEO_CAPTURE_SURFACE_ORIGIN_NV = 36924
  integer(4), parameter :: GL_VIDEO_CAPTURE_TO_422_SUPPORTED_NV = 36902
  integer(4), parameter :: GL_VIDEO_COLOR_CONVERSION_MATRIX_NV = 36905
  integer(4), parameter :: GL_VIDEO_COLOR_CONVERSION_MAX_NV = 36906
  integer(4), parameter :: GL_VIDEO_COLOR_CONVERSION_MIN_NV = 36907
  integer(4), parameter :: GL_VIDEO_COLOR_CONVERSION_OFFSET_NV = 36908
  integer(4), parameter :: GL_VIEWPORT = 2978
  integer(4), parameter :: GL_VIEWPORT_BIT = 2048
  integer(4), parameter :: GL_VIEWPORT_BOUNDS_RANGE = 33373
  integer(4), parameter :: GL_VIEWPORT_COMMAND_NV = 16
  integer(4), parameter :: GL_VIEWPORT_INDEX_PROVOKING_VERTEX = 33375
  integer(4), parameter :: GL_VIEWPORT_POSITION_W_SCALE_NV = 37756
  integer(4), parameter :: GL_VIEWPORT_POSITION_W_SCALE_X_COEFF_NV = 37757
  integer(4), parameter :: GL_VIEWPORT_POSITION_W_SCALE_Y_COEFF_NV = 37758
  integer(4), parameter :: GL_VIEWPORT_SUBPIXEL_BITS = 33372
  integer(4), parameter :: GL_VIEWPORT_SWIZZLE_NEGATIVE_W_NV = 37719
  integer(4), parameter :: GL_VIEWPORT_SWIZZLE_NEGATIVE_X_NV = 37713
  integer(4), parameter :: GL_VIEWPORT_SWIZZLE_NEGATIVE_Y_NV = 37715
  integer(4), parameter :: GL_VIEWPORT_SWIZZLE_NEGATIVE_Z_NV = 37717
  integer(4), parameter :: GL_VIEWPORT_SWIZZLE_POSITIVE_W_NV = 37718
  integer(4), parameter :: GL_VIEWPORT_SWIZZLE_POSITIVE_X_NV = 37712
  integer(4), parameter :: GL_VIEWPORT_SWIZZLE_POSITIVE_Y_NV = 37714
  integer(4), parameter :: GL_VIEWPORT_SWIZZLE_POSITIVE_Z_NV = 37716
  integer(4), parameter :: GL_VIEWPORT_SWIZZLE_W_NV = 37723
  integer(4), parameter :: GL_VIEWPORT_SWIZZLE_X_NV = 37720
  integer(4), parameter :: GL_VIEWPORT_SWIZZLE_Y_NV = 37721
  integer(4), parameter :: GL_VIEWPORT_SWIZZLE_Z_NV = 37722
  integer(4), parameter :: GL_VIEW_CLASS_128_BITS = 33476
  integer(4), parameter :: GL_VIEW_CLASS_16_BITS = 33482
  integer(4), parameter :: GL_VIEW_CLASS_24_BITS = 33481
  integer(4), parameter :: GL_VIEW_CLASS_32_BITS = 33480
  integer(4), parameter :: GL_VIEW_CLASS_48_BITS = 33479
  integer(4), parameter :: GL_VIEW_CLASS_64_BITS = 33478
  integer(4), parameter :: GL_VIEW_CLASS_8_BITS = 33483
  integer(4), parameter :: GL_VIEW_CLASS_96_BITS = 33477
  integer(4), parameter :: GL_VIEW_CLASS_ASTC_10X10_RGBA = 37779
  integer(4), parameter :: GL_VIEW_CLASS_ASTC_10X5_RGBA = 37776
  integer(4), parameter :: GL_VIEW_CLASS_ASTC_10X6_RGBA = 37777
  integer(4), parameter :: GL_VIEW_CLASS_ASTC_10X8_RGBA = 37778
  integer(4), parameter :: GL_VIEW_CLASS_ASTC_12X10_RGBA = 37780
  integer(4), parameter :: GL_VIEW_CLASS_ASTC_12X12_RGBA = 37781
  integer(4), parameter :: GL_VIEW_CLASS_ASTC_4X4_RGBA = 37768
  integer(4), parameter :: GL_VIEW_CLASS_ASTC_5X4_RGBA = 37769
  integer(4), parameter :: GL_VIEW_CLASS_ASTC_5X5_RGBA = 37770
  integer(4), parameter :: GL_VIEW_CLASS_ASTC_6X5_RGBA = 37771
  integer(4), parameter :: GL_VIEW_CLASS_ASTC_6X6_RGBA = 37772
  integer(4), parameter :: GL_VIEW_CLASS_ASTC_8X5_RGBA = 37773
  integer(4), parameter :: GL_VIEW_CLASS_ASTC_8X6_RGBA = 37774
  integer(4), parameter :: GL_VIEW_CLASS_ASTC_8X8_RGBA = 37775
  integer(4), parameter :: GL_VIEW_CLASS_BPTC_FLOAT = 33491
  integer(4), parameter :: GL_VIEW_CLASS_BPTC_UNORM = 33490
  integer(4), parameter :: GL_VIEW_CLASS_EAC_R11 = 37763
  integer(4), parameter :: GL_VIEW_CLASS_EAC_RG11 = 37764
  integer(4), parameter :: GL_VIEW_CLASS_ETC2_EAC_RGBA = 37767
  integer(4), parameter :: GL_VIEW_CLASS_ETC2_RGB = 37765
  integer(4), parameter :: GL_VIEW_CLASS_ETC2_RGBA = 37766
  integer(4), parameter :: GL_VIEW_CLASS_RGTC1_RED = 33488
  integer(4), parameter :: GL_VIEW_CLASS_RGTC2_RG = 33489
  integer(4), parameter :: GL_VIEW_CLASS_S3TC_DXT1_RGB = 33484
  integer(4), parameter :: GL_VIEW_CLASS_S3TC_DXT1_RGBA = 33485
  integer(4), parameter :: GL_VIEW_CLASS_S3TC_DXT3_RGBA = 33486
  integer(4), parameter :: GL_VIEW_CLASS_S3TC_DXT5_RGBA = 33487
  integer(4), parameter :: GL_VIEW_COMPATIBILITY_CLASS = 33462
  integer(4), parameter :: GL_VIRTUAL_PAGE_SIZE_INDEX_ARB = 37287
  integer(4), parameter :: GL_VIRTUAL_PAGE_SIZE_X_AMD = 37269
  integer(4), parameter :: GL_VIRTUAL_PAGE_SIZE_X_ARB = 37269
  integer(4), parameter :: GL_VIRTUAL_PAGE_SIZE_Y_AMD = 37270
  integer(4), parameter :: GL_VIRTUAL_PAGE_SIZE_Y_ARB = 37270
  integer(4), parameter :: GL_VIRTUAL_PAGE_SIZE_Z_AMD = 37271
  integer(4), parameter :: GL_VIRTUAL_PAGE_SIZE_Z_ARB = 37271
  integer(4), parameter :: GL_VIVIDLIGHT_NV = 37542
  integer(4), parameter :: GL_VOLATILE_APPLE = 35354
  integer(4), parameter :: GL_WAIT_FAILED = 37149
  integer(4), parameter :: GL_WARPS_PER_SM_NV = 37690
  integer(4), parameter :: GL_WARP_SIZE_NV = 37689
  integer(4), parameter :: GL_WEIGHTED_AVERAGE_ARB = 37735
  integer(4), parameter :: GL_WEIGHTED_AVERAGE_EXT = 37735
  integer(4), parameter :: GL_WEIGHT_ARRAY_ARB = 34477
  integer(4), parameter :: GL_WEIGHT_ARRAY_BUFFER_BINDING = 34974
  integer(4), parameter :: GL_WEIGHT_ARRAY_BUFFER_BINDING_ARB = 34974
  integer(4), parameter :: GL_WEIGHT_ARRAY_POINTER_ARB = 34476
  integer(4), parameter :: GL_WEIGHT_ARRAY_SIZE_ARB = 34475
  integer(4), parameter :: GL_WEIGHT_ARRAY_STRIDE_ARB = 34474
  integer(4), parameter :: GL_WEIGHT_ARRAY_TYPE_ARB = 34473
  integer(4), parameter :: GL_WEIGHT_SUM_UNITY_ARB = 34470
  integer(4), parameter :: GL_WIDE_LINE_HINT_PGI = 107042
  integer(4), parameter :: GL_WINDOW_RECTANGLE_EXT = 36626
  integer(4), parameter :: GL_WINDOW_RECTANGLE_MODE_EXT = 36627
  integer(4), parameter :: GL_WRAP_BORDER_SUN = 33236
  integer(4), parameter :: GL_WRITE_DISCARD_NV = 35006
  integer(4), parameter :: GL_WRITE_ONLY = 35001
  integer(4), parameter :: GL_WRITE_ONLY_ARB = 35001
  integer(4), parameter :: GL_WRITE_PIXEL_DATA_RANGE_LENGTH_NV = 34938
  integer(4), parameter :: GL_WRITE_PIXEL_DATA_RANGE_NV = 34936
  integer(4), parameter :: GL_WRITE_PIXEL_DATA_RANGE_POINTER_NV = 34940
  integer(4), parameter :: GL_W_EXT = 34776
  integer(4), parameter :: GL_XOR = 5382
  integer(4), parameter :: GL_XOR_NV = 5382
  integer(4), parameter :: GL_X_EXT = 34773
  integer(4), parameter :: GL_YCBAYCR8A_4224_NV = 36914
  integer(4), parameter :: GL_YCBCR_422_APPLE = 34233
  integer(4), parameter :: GL_YCBCR_MESA = 34647
  integer(4), parameter :: GL_YCBYCR8_422_NV = 36913
  integer(4), parameter :: GL_YCRCBA_SGIX = 33561
  integer(4), parameter :: GL_YCRCB_422_SGIX = 33211
  integer(4), parameter :: GL_YCRCB_444_SGIX = 33212
  integer(4), parameter :: GL_YCRCB_SGIX = 33560
  integer(4), parameter :: GL_Y_EXT = 34774
  integer(4), parameter :: GL_Z4Y12Z4CB12Z4A12Z4Y12Z4CR12Z4A12_4224_NV = 36918
  integer(4), parameter :: GL_Z4Y12Z4CB12Z4CR12_444_NV = 36919
  integer(4), parameter :: GL_Z4Y12Z4CB12Z4Y12Z4CR12_422_NV = 36917
  integer(4), parameter :: GL_Z6Y10Z6CB10Z6A10Z6Y10Z6CR10Z6A10_4224_NV = 36916
  integer(4), parameter :: GL_Z6Y10Z6CB10Z6Y10Z6CR10_422_NV = 36915
  integer(4), parameter :: GL_ZERO = 0
  integer(4), parameter :: GL_ZERO_EXT = 34781
  integer(4), parameter :: GL_ZERO_TO_ONE = 37727
  integer(4), parameter :: GL_ZOOM_X = 3350
  integer(4), parameter :: GL_ZOOM_Y = 3351
  integer(4), parameter :: GL_Z_EXT = 34775
  integer(4), parameter :: OSMESA_ACCUM_BITS = 50
  integer(4), parameter :: OSMESA_ARGB = 2
  integer(4), parameter :: OSMESA_BGR = 4
  integer(4), parameter :: OSMESA_BGRA = 1
  integer(4), parameter :: OSMESA_COLOR_INDEX = 6400
  integer(4), parameter :: OSMESA_COMPAT_PROFILE = 53
  integer(4), parameter :: OSMESA_CONTEXT_MAJOR_VERSION = 54
  integer(4), parameter :: OSMESA_CONTEXT_MINOR_VERSION = 55
  integer(4), parameter :: OSMESA_CORE_PROFILE = 52
  integer(4), parameter :: OSMESA_DEPTH_BITS = 48
  integer(4), parameter :: OSMESA_FORMAT = 34
  integer(4), parameter :: OSMESA_HEIGHT = 33
  integer(4), parameter :: OSMESA_MAJOR_VERSION = 11
  integer(4), parameter :: OSMESA_MAX_HEIGHT = 37
  integer(4), parameter :: OSMESA_MAX_WIDTH = 36
  integer(4), parameter :: OSMESA_MINOR_VERSION = 2
  integer(4), parameter :: OSMESA_PATCH_VERSION = 0
  integer(4), parameter :: OSMESA_PROFILE = 51
  integer(4), parameter :: OSMESA_RGB = 6407
  integer(4), parameter :: OSMESA_RGBA = 6408
  integer(4), parameter :: OSMESA_RGB_565 = 5
  integer(4), parameter :: OSMESA_ROW_LENGTH = 16
  integer(4), parameter :: OSMESA_STENCIL_BITS = 49
  integer(4), parameter :: OSMESA_TYPE = 35
  integer(4), parameter :: OSMESA_WIDTH = 32
  integer(4), parameter :: OSMESA_Y_UP = 17

  interface
    subroutine fglAccum(op, value)
      integer(4), intent(in) :: op
      real(4), intent(in) :: value
    end subroutine
    subroutine fglAccumxOES(op, value)
      integer(4), intent(in) :: op, value
    end subroutine
    logical function fglAcquireKeyedMutexWin32EXT(memory, key, timeout)
      integer(4), intent(in) :: memory
      integer(8), intent(in) :: key
      integer(4), intent(in) :: timeout
    end function
    subroutine fglActiveProgramEXT(program)
      integer(4), intent(in) :: program
    end subroutine
    subroutine fglActiveShaderProgram(pipeline, program)
      integer(4), intent(in) :: pipeline, program
    end subroutine
    subroutine fglActiveShaderProgramEXT(pipeline, program)
      integer(4), intent(in) :: pipeline, program
    end subroutine
    subroutine fglActiveStencilFaceEXT(face)
      integer(4), intent(in) :: face
    end subroutine
    subroutine fglActiveTexture(texture)
      integer(4), intent(in) :: texture
    end subroutine
    subroutine fglActiveTextureARB(texture)
      integer(4), intent(in) :: texture
    end subroutine
    subroutine fglActiveVaryingNV(program, name)
      integer(4), intent(in) :: program
      character(*), intent(in) :: name
    end subroutine
    subroutine fglAlphaFragmentOp1ATI(op, dst, dstMod, arg1, &
        arg1Rep, arg1Mod)
      integer(4), intent(in) :: op, dst, dstMod, arg1, &
        arg1Rep, arg1Mod
    end subroutine
    subroutine fglAlphaFragmentOp2ATI(op, dst, dstMod, arg1, &
        arg1Rep, arg1Mod, arg2, arg2Rep, &
        arg2Mod)
      integer(4), intent(in) :: op, dst, dstMod, arg1, &
        arg1Rep, arg1Mod, arg2, arg2Rep, &
        arg2Mod
    end subroutine
    subroutine fglAlphaFragmentOp3ATI(op, dst, dstMod, arg1, &
        arg1Rep, arg1Mod, arg2, arg2Rep, &
        arg2Mod, arg3, arg3Rep, arg3Mod)
      integer(4), intent(in) :: op, dst, dstMod, arg1, &
        arg1Rep, arg1Mod, arg2, arg2Rep, &
        arg2Mod, arg3, arg3Rep, arg3Mod
    end subroutine
    subroutine fglAlphaFunc(func, ref)
      integer(4), intent(in) :: func
      real(4), intent(in) :: ref
    end subroutine
    subroutine fglAlphaFuncQCOM(func, ref)
      integer(4), intent(in) :: func
      real(4), intent(in) :: ref
    end subroutine
    subroutine fglAlphaFuncx(func, ref)
      integer(4), intent(in) :: func, ref
    end subroutine
    subroutine fglAlphaFuncxOES(func, ref)
      integer(4), intent(in) :: func, ref
    end subroutine
    subroutine fglAlphaToCoverageDitherControlNV(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglApplyFramebufferAttachmentCMAAINTEL()
    end subroutine
    subroutine fglApplyTextureEXT(mode)
      integer(4), intent(in) :: mode
    end subroutine
    logical function fglAreProgramsResidentNV(n, programs, residences)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: programs
      logical(1), dimension(*) :: residences
    end function
    logical function fglAreTexturesResident(n, textures, residences)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: textures
      logical(1), dimension(*) :: residences
    end function
    logical function fglAreTexturesResidentEXT(n, textures, residences)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: textures
      logical(1), dimension(*) :: residences
    end function
    subroutine fglArrayElement(i)
      integer(4), intent(in) :: i
    end subroutine
    subroutine fglArrayElementEXT(i)
      integer(4), intent(in) :: i
    end subroutine
    subroutine fglArrayObjectATI(array, size, type, stride, &
        buffer, offset)
      integer(4), intent(in) :: array, size, type, stride, &
        buffer, offset
    end subroutine
    subroutine fglAsyncCopyBufferSubDataNVX()
    end subroutine
    subroutine fglAsyncCopyImageSubDataNVX()
    end subroutine
    subroutine fglAsyncMarkerSGIX(marker)
      integer(4), intent(in) :: marker
    end subroutine
    subroutine fglAttachObjectARB(containerObj, obj)
      integer(4), intent(in) :: containerObj, obj
    end subroutine
    subroutine fglAttachShader(program, shader)
      integer(4), intent(in) :: program, shader
    end subroutine
    subroutine fglBegin(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglBeginConditionalRender(id, mode)
      integer(4), intent(in) :: id, mode
    end subroutine
    subroutine fglBeginConditionalRenderNV(id, mode)
      integer(4), intent(in) :: id, mode
    end subroutine
    subroutine fglBeginConditionalRenderNVX(id)
      integer(4), intent(in) :: id
    end subroutine
    subroutine fglBeginFragmentShaderATI()
    end subroutine
    subroutine fglBeginOcclusionQueryNV(id)
      integer(4), intent(in) :: id
    end subroutine
    subroutine fglBeginPerfMonitorAMD(monitor)
      integer(4), intent(in) :: monitor
    end subroutine
    subroutine fglBeginPerfQueryINTEL(queryHandle)
      integer(4), intent(in) :: queryHandle
    end subroutine
    subroutine fglBeginQuery(target, id)
      integer(4), intent(in) :: target, id
    end subroutine
    subroutine fglBeginQueryARB(target, id)
      integer(4), intent(in) :: target, id
    end subroutine
    subroutine fglBeginQueryEXT(target, id)
      integer(4), intent(in) :: target, id
    end subroutine
    subroutine fglBeginQueryIndexed(target, index, id)
      integer(4), intent(in) :: target, index, id
    end subroutine
    subroutine fglBeginTransformFeedback(primitiveMode)
      integer(4), intent(in) :: primitiveMode
    end subroutine
    subroutine fglBeginTransformFeedbackEXT(primitiveMode)
      integer(4), intent(in) :: primitiveMode
    end subroutine
    subroutine fglBeginTransformFeedbackNV(primitiveMode)
      integer(4), intent(in) :: primitiveMode
    end subroutine
    subroutine fglBeginVertexShaderEXT()
    end subroutine
    subroutine fglBeginVideoCaptureNV(video_capture_slot)
      integer(4), intent(in) :: video_capture_slot
    end subroutine
    subroutine fglBindANCCaptureStreamBufferNVX()
    end subroutine
    subroutine fglBindAttribLocation(program, index, name)
      integer(4), intent(in) :: program, index
      character(*), intent(in) :: name
    end subroutine
    subroutine fglBindAttribLocationARB(programObj, index, name)
      integer(4), intent(in) :: programObj, index
      character(*), intent(in) :: name
    end subroutine
    subroutine fglBindBuffer(target, buffer)
      integer(4), intent(in) :: target, buffer
    end subroutine
    subroutine fglBindBufferARB(target, buffer)
      integer(4), intent(in) :: target, buffer
    end subroutine
    subroutine fglBindBufferBase(target, index, buffer)
      integer(4), intent(in) :: target, index, buffer
    end subroutine
    subroutine fglBindBufferBaseEXT(target, index, buffer)
      integer(4), intent(in) :: target, index, buffer
    end subroutine
    subroutine fglBindBufferBaseNV(target, index, buffer)
      integer(4), intent(in) :: target, index, buffer
    end subroutine
    subroutine fglBindBufferOffsetEXT(target, index, buffer, offset)
      integer(4), intent(in) :: target, index, buffer
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglBindBufferOffsetNV(target, index, buffer, offset)
      integer(4), intent(in) :: target, index, buffer
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglBindBufferRange(target, index, buffer, offset, &
        size)
      integer(4), intent(in) :: target, index, buffer
      integer(8), intent(in) :: offset, size
    end subroutine
    subroutine fglBindBufferRangeEXT(target, index, buffer, offset, &
        size)
      integer(4), intent(in) :: target, index, buffer
      integer(8), intent(in) :: offset, size
    end subroutine
    subroutine fglBindBufferRangeNV(target, index, buffer, offset, &
        size)
      integer(4), intent(in) :: target, index, buffer
      integer(8), intent(in) :: offset, size
    end subroutine
    subroutine fglBindBuffersBase(target, first, count, buffers)
      integer(4), intent(in) :: target, first, count
      integer(4), dimension(*), intent(in) :: buffers
    end subroutine
    subroutine fglBindBuffersRange(target, first, count, buffers, &
        offsets, sizes)
      integer(4), intent(in) :: target, first, count
      integer(4), dimension(*), intent(in) :: buffers
      integer(8), dimension(*), intent(in) :: offsets, sizes
    end subroutine
    subroutine fglBindFragDataLocation(program, color, name)
      integer(4), intent(in) :: program, color
      character(*), intent(in) :: name
    end subroutine
    subroutine fglBindFragDataLocationEXT(program, color, name)
      integer(4), intent(in) :: program, color
      character(*), intent(in) :: name
    end subroutine
    subroutine fglBindFragDataLocationIndexed(program, colorNumber, index, name)
      integer(4), intent(in) :: program, colorNumber, index
      character(*), intent(in) :: name
    end subroutine
    subroutine fglBindFragDataLocationIndexedEXT(program, colorNumber, index, name)
      integer(4), intent(in) :: program, colorNumber, index
      character(*), intent(in) :: name
    end subroutine
    subroutine fglBindFragmentShaderATI(id)
      integer(4), intent(in) :: id
    end subroutine
    subroutine fglBindFramebuffer(target, framebuffer)
      integer(4), intent(in) :: target, framebuffer
    end subroutine
    subroutine fglBindFramebufferEXT(target, framebuffer)
      integer(4), intent(in) :: target, framebuffer
    end subroutine
    subroutine fglBindFramebufferOES(target, framebuffer)
      integer(4), intent(in) :: target, framebuffer
    end subroutine
    subroutine fglBindImageTexture(unit, texture, level, layered, &
        layer, access, format)
      integer(4), intent(in) :: unit, texture, level
      logical, intent(in) :: layered
      integer(4), intent(in) :: layer, access, format
    end subroutine
    subroutine fglBindImageTextureEXT(index, texture, level, layered, &
        layer, access, format)
      integer(4), intent(in) :: index, texture, level
      logical, intent(in) :: layered
      integer(4), intent(in) :: layer, access, format
    end subroutine
    subroutine fglBindImageTextures(first, count, textures)
      integer(4), intent(in) :: first, count
      integer(4), dimension(*), intent(in) :: textures
    end subroutine
    integer(4) function fglBindLightParameterEXT(light, value)
      integer(4), intent(in) :: light, value
    end function
    integer(4) function fglBindMaterialParameterEXT(face, value)
      integer(4), intent(in) :: face, value
    end function
    subroutine fglBindMultiTextureEXT(texunit, target, texture)
      integer(4), intent(in) :: texunit, target, texture
    end subroutine
    integer(4) function fglBindParameterEXT(value)
      integer(4), intent(in) :: value
    end function
    subroutine fglBindProgramARB(target, program)
      integer(4), intent(in) :: target, program
    end subroutine
    subroutine fglBindProgramNV(target, id)
      integer(4), intent(in) :: target, id
    end subroutine
    subroutine fglBindProgramPipeline(pipeline)
      integer(4), intent(in) :: pipeline
    end subroutine
    subroutine fglBindProgramPipelineEXT(pipeline)
      integer(4), intent(in) :: pipeline
    end subroutine
    subroutine fglBindRenderbuffer(target, renderbuffer)
      integer(4), intent(in) :: target, renderbuffer
    end subroutine
    subroutine fglBindRenderbufferEXT(target, renderbuffer)
      integer(4), intent(in) :: target, renderbuffer
    end subroutine
    subroutine fglBindRenderbufferOES(target, renderbuffer)
      integer(4), intent(in) :: target, renderbuffer
    end subroutine
    subroutine fglBindSampler(unit, sampler)
      integer(4), intent(in) :: unit, sampler
    end subroutine
    subroutine fglBindSamplers(first, count, samplers)
      integer(4), intent(in) :: first, count
      integer(4), dimension(*), intent(in) :: samplers
    end subroutine
    subroutine fglBindShadingRateImageNV(texture)
      integer(4), intent(in) :: texture
    end subroutine
    integer(4) function fglBindTexGenParameterEXT(unit, coord, value)
      integer(4), intent(in) :: unit, coord, value
    end function
    subroutine fglBindTexture(target, texture)
      integer(4), intent(in) :: target, texture
    end subroutine
    subroutine fglBindTextureEXT(target, texture)
      integer(4), intent(in) :: target, texture
    end subroutine
    subroutine fglBindTextureUnit(unit, texture)
      integer(4), intent(in) :: unit, texture
    end subroutine
    integer(4) function fglBindTextureUnitParameterEXT(unit, value)
      integer(4), intent(in) :: unit, value
    end function
    subroutine fglBindTextures(first, count, textures)
      integer(4), intent(in) :: first, count
      integer(4), dimension(*), intent(in) :: textures
    end subroutine
    subroutine fglBindTransformFeedback(target, id)
      integer(4), intent(in) :: target, id
    end subroutine
    subroutine fglBindTransformFeedbackEXT(target, id)
      integer(4), intent(in) :: target, id
    end subroutine
    subroutine fglBindTransformFeedbackNV(target, id)
      integer(4), intent(in) :: target, id
    end subroutine
    subroutine fglBindVertexArray(array)
      integer(4), intent(in) :: array
    end subroutine
    subroutine fglBindVertexArrayAPPLE(array)
      integer(4), intent(in) :: array
    end subroutine
    subroutine fglBindVertexArrayOES(array)
      integer(4), intent(in) :: array
    end subroutine
    subroutine fglBindVertexBuffer(bindingindex, buffer, offset, stride)
      integer(4), intent(in) :: bindingindex, buffer
      integer(8), intent(in) :: offset
      integer(4), intent(in) :: stride
    end subroutine
    subroutine fglBindVertexBuffers(first, count, buffers, offsets, &
        strides)
      integer(4), intent(in) :: first, count
      integer(4), dimension(*), intent(in) :: buffers
      integer(8), dimension(*), intent(in) :: offsets
      integer(4), dimension(*), intent(in) :: strides
    end subroutine
    subroutine fglBindVertexShaderEXT(id)
      integer(4), intent(in) :: id
    end subroutine
    subroutine fglBindVideoCaptureStreamBufferNV(video_capture_slot, stream, frame_region, offset)
      integer(4), intent(in) :: video_capture_slot, stream, frame_region
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglBindVideoCaptureStreamTextureNV(video_capture_slot, stream, frame_region, target, &
        texture)
      integer(4), intent(in) :: video_capture_slot, stream, frame_region, target, &
        texture
    end subroutine
    subroutine fglBinormal3bEXT(bx, by, bz)
      integer(4), intent(in) :: bx, by, bz
    end subroutine
    subroutine fglBinormal3bvEXT(v)
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglBinormal3dEXT(bx, by, bz)
      real(8), intent(in) :: bx, by, bz
    end subroutine
    subroutine fglBinormal3dvEXT(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglBinormal3fEXT(bx, by, bz)
      real(4), intent(in) :: bx, by, bz
    end subroutine
    subroutine fglBinormal3fvEXT(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglBinormal3iEXT(bx, by, bz)
      integer(4), intent(in) :: bx, by, bz
    end subroutine
    subroutine fglBinormal3ivEXT(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglBinormal3sEXT(bx, by, bz)
      integer(4), intent(in) :: bx, by, bz
    end subroutine
    subroutine fglBinormal3svEXT(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglBinormalPointerEXT(type, stride, pointer)
      integer(4), intent(in) :: type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglBitmap(width, height, xorig, yorig, &
        xmove, ymove, bitmap)
      integer(4), intent(in) :: width, height
      real(4), intent(in) :: xorig, yorig, xmove, ymove
      integer(1), dimension(*), intent(in) :: bitmap
    end subroutine
    subroutine fglBitmapxOES(width, height, xorig, yorig, &
        xmove, ymove, bitmap)
      integer(4), intent(in) :: width, height, xorig, yorig, &
        xmove, ymove
      integer(1), dimension(*), intent(in) :: bitmap
    end subroutine
    subroutine fglBlendBarrier()
    end subroutine
    subroutine fglBlendBarrierKHR()
    end subroutine
    subroutine fglBlendBarrierNV()
    end subroutine
    subroutine fglBlendColor(red, green, blue, alpha)
      real(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglBlendColorEXT(red, green, blue, alpha)
      real(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglBlendColorxOES(red, green, blue, alpha)
      integer(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglBlendEquation(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglBlendEquationEXT(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglBlendEquationIndexedAMD(buf, mode)
      integer(4), intent(in) :: buf, mode
    end subroutine
    subroutine fglBlendEquationOES(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglBlendEquationSeparate(modeRGB, modeAlpha)
      integer(4), intent(in) :: modeRGB, modeAlpha
    end subroutine
    subroutine fglBlendEquationSeparateATI(modeRGB, modeAlpha)
      integer(4), intent(in) :: modeRGB, modeAlpha
    end subroutine
    subroutine fglBlendEquationSeparateEXT(modeRGB, modeAlpha)
      integer(4), intent(in) :: modeRGB, modeAlpha
    end subroutine
    subroutine fglBlendEquationSeparateIndexedAMD(buf, modeRGB, modeAlpha)
      integer(4), intent(in) :: buf, modeRGB, modeAlpha
    end subroutine
    subroutine fglBlendEquationSeparateOES(modeRGB, modeAlpha)
      integer(4), intent(in) :: modeRGB, modeAlpha
    end subroutine
    subroutine fglBlendEquationSeparatei(buf, modeRGB, modeAlpha)
      integer(4), intent(in) :: buf, modeRGB, modeAlpha
    end subroutine
    subroutine fglBlendEquationSeparateiARB(buf, modeRGB, modeAlpha)
      integer(4), intent(in) :: buf, modeRGB, modeAlpha
    end subroutine
    subroutine fglBlendEquationSeparateiEXT(buf, modeRGB, modeAlpha)
      integer(4), intent(in) :: buf, modeRGB, modeAlpha
    end subroutine
    subroutine fglBlendEquationSeparateiOES(buf, modeRGB, modeAlpha)
      integer(4), intent(in) :: buf, modeRGB, modeAlpha
    end subroutine
    subroutine fglBlendEquationi(buf, mode)
      integer(4), intent(in) :: buf, mode
    end subroutine
    subroutine fglBlendEquationiARB(buf, mode)
      integer(4), intent(in) :: buf, mode
    end subroutine
    subroutine fglBlendEquationiEXT(buf, mode)
      integer(4), intent(in) :: buf, mode
    end subroutine
    subroutine fglBlendEquationiOES(buf, mode)
      integer(4), intent(in) :: buf, mode
    end subroutine
    subroutine fglBlendFunc(sfactor, dfactor)
      integer(4), intent(in) :: sfactor, dfactor
    end subroutine
    subroutine fglBlendFuncIndexedAMD(buf, src, dst)
      integer(4), intent(in) :: buf, src, dst
    end subroutine
    subroutine fglBlendFuncSeparate(sfactorRGB, dfactorRGB, sfactorAlpha, dfactorAlpha)
      integer(4), intent(in) :: sfactorRGB, dfactorRGB, sfactorAlpha, dfactorAlpha
    end subroutine
    subroutine fglBlendFuncSeparateEXT(sfactorRGB, dfactorRGB, sfactorAlpha, dfactorAlpha)
      integer(4), intent(in) :: sfactorRGB, dfactorRGB, sfactorAlpha, dfactorAlpha
    end subroutine
    subroutine fglBlendFuncSeparateINGR(sfactorRGB, dfactorRGB, sfactorAlpha, dfactorAlpha)
      integer(4), intent(in) :: sfactorRGB, dfactorRGB, sfactorAlpha, dfactorAlpha
    end subroutine
    subroutine fglBlendFuncSeparateIndexedAMD(buf, srcRGB, dstRGB, srcAlpha, &
        dstAlpha)
      integer(4), intent(in) :: buf, srcRGB, dstRGB, srcAlpha, &
        dstAlpha
    end subroutine
    subroutine fglBlendFuncSeparateOES(srcRGB, dstRGB, srcAlpha, dstAlpha)
      integer(4), intent(in) :: srcRGB, dstRGB, srcAlpha, dstAlpha
    end subroutine
    subroutine fglBlendFuncSeparatei(buf, srcRGB, dstRGB, srcAlpha, &
        dstAlpha)
      integer(4), intent(in) :: buf, srcRGB, dstRGB, srcAlpha, &
        dstAlpha
    end subroutine
    subroutine fglBlendFuncSeparateiARB(buf, srcRGB, dstRGB, srcAlpha, &
        dstAlpha)
      integer(4), intent(in) :: buf, srcRGB, dstRGB, srcAlpha, &
        dstAlpha
    end subroutine
    subroutine fglBlendFuncSeparateiEXT(buf, srcRGB, dstRGB, srcAlpha, &
        dstAlpha)
      integer(4), intent(in) :: buf, srcRGB, dstRGB, srcAlpha, &
        dstAlpha
    end subroutine
    subroutine fglBlendFuncSeparateiOES(buf, srcRGB, dstRGB, srcAlpha, &
        dstAlpha)
      integer(4), intent(in) :: buf, srcRGB, dstRGB, srcAlpha, &
        dstAlpha
    end subroutine
    subroutine fglBlendFunci(buf, src, dst)
      integer(4), intent(in) :: buf, src, dst
    end subroutine
    subroutine fglBlendFunciARB(buf, src, dst)
      integer(4), intent(in) :: buf, src, dst
    end subroutine
    subroutine fglBlendFunciEXT(buf, src, dst)
      integer(4), intent(in) :: buf, src, dst
    end subroutine
    subroutine fglBlendFunciOES(buf, src, dst)
      integer(4), intent(in) :: buf, src, dst
    end subroutine
    subroutine fglBlendParameteriNV(pname, value)
      integer(4), intent(in) :: pname, value
    end subroutine
    subroutine fglBlitFramebuffer(srcX0, srcY0, srcX1, srcY1, &
        dstX0, dstY0, dstX1, dstY1, &
        mask, filter)
      integer(4), intent(in) :: srcX0, srcY0, srcX1, srcY1, &
        dstX0, dstY0, dstX1, dstY1, &
        mask, filter
    end subroutine
    subroutine fglBlitFramebufferANGLE(srcX0, srcY0, srcX1, srcY1, &
        dstX0, dstY0, dstX1, dstY1, &
        mask, filter)
      integer(4), intent(in) :: srcX0, srcY0, srcX1, srcY1, &
        dstX0, dstY0, dstX1, dstY1, &
        mask, filter
    end subroutine
    subroutine fglBlitFramebufferEXT(srcX0, srcY0, srcX1, srcY1, &
        dstX0, dstY0, dstX1, dstY1, &
        mask, filter)
      integer(4), intent(in) :: srcX0, srcY0, srcX1, srcY1, &
        dstX0, dstY0, dstX1, dstY1, &
        mask, filter
    end subroutine
    subroutine fglBlitFramebufferNV(srcX0, srcY0, srcX1, srcY1, &
        dstX0, dstY0, dstX1, dstY1, &
        mask, filter)
      integer(4), intent(in) :: srcX0, srcY0, srcX1, srcY1, &
        dstX0, dstY0, dstX1, dstY1, &
        mask, filter
    end subroutine
    subroutine fglBlitNamedFramebuffer(readFramebuffer, drawFramebuffer, srcX0, srcY0, &
        srcX1, srcY1, dstX0, dstY0, &
        dstX1, dstY1, mask, filter)
      integer(4), intent(in) :: readFramebuffer, drawFramebuffer, srcX0, srcY0, &
        srcX1, srcY1, dstX0, dstY0, &
        dstX1, dstY1, mask, filter
    end subroutine
    subroutine fglBufferAddressRangeNV(pname, index, address, length)
      integer(4), intent(in) :: pname, index
      integer(8), intent(in) :: address, length
    end subroutine
    subroutine fglBufferAttachMemoryNV(target, memory, offset)
      integer(4), intent(in) :: target, memory
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglBufferData(target, size, data, usage)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: size
      integer(1), dimension(*), intent(in), target :: data
      integer(4), intent(in) :: usage
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglBufferDataARB(target, size, data, usage)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: size
      integer(1), dimension(*), intent(in), target :: data
      integer(4), intent(in) :: usage
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglBufferDataSysmem()
    end subroutine
    subroutine fglBufferPageCommitmentARB(target, offset, size, commit)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: offset, size
      logical, intent(in) :: commit
    end subroutine
    subroutine fglBufferParameteriAPPLE(target, pname, param)
      integer(4), intent(in) :: target, pname, param
    end subroutine
    subroutine fglBufferStorage(target, size, data, flags)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: size
      integer(1), dimension(*), intent(in), target :: data
      integer(4), intent(in) :: flags
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglBufferStorageEXT(target, size, data, flags)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: size
      integer(1), dimension(*), intent(in), target :: data
      integer(4), intent(in) :: flags
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglBufferStorageExternalEXT(target, offset, size, clientBuffer, &
        flags)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: offset, size, clientBuffer
      integer(4), intent(in) :: flags
    end subroutine
    subroutine fglBufferStorageMemEXT(target, size, memory, offset)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: size
      integer(4), intent(in) :: memory
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglBufferSubData(target, offset, size, data)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: offset, size
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglBufferSubDataARB(target, offset, size, data)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: offset, size
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCallCommandListNV(list)
      integer(4), intent(in) :: list
    end subroutine
    subroutine fglCallList(list)
      integer(4), intent(in) :: list
    end subroutine
    subroutine fglCallLists(n, type, lists)
      integer(4), intent(in) :: n, type
      integer(1), dimension(*), intent(in), target :: lists
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: lists
    end subroutine
    integer(4) function fglCheckFramebufferStatus(target)
      integer(4), intent(in) :: target
    end function
    integer(4) function fglCheckFramebufferStatusEXT(target)
      integer(4), intent(in) :: target
    end function
    integer(4) function fglCheckFramebufferStatusOES(target)
      integer(4), intent(in) :: target
    end function
    integer(4) function fglCheckNamedFramebufferStatus(framebuffer, target)
      integer(4), intent(in) :: framebuffer, target
    end function
    integer(4) function fglCheckNamedFramebufferStatusEXT(framebuffer, target)
      integer(4), intent(in) :: framebuffer, target
    end function
    subroutine fglClampColor(target, clamp)
      integer(4), intent(in) :: target, clamp
    end subroutine
    subroutine fglClampColorARB(target, clamp)
      integer(4), intent(in) :: target, clamp
    end subroutine
    subroutine fglClear(mask)
      integer(4), intent(in) :: mask
    end subroutine
    subroutine fglClearAccum(red, green, blue, alpha)
      real(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglClearAccumxOES(red, green, blue, alpha)
      integer(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglClearBufferData(target, internalformat, format, type, &
        data)
      integer(4), intent(in) :: target, internalformat, format, type
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglClearBufferSubData(target, internalformat, offset, size, &
        format, type, data)
      integer(4), intent(in) :: target, internalformat
      integer(8), intent(in) :: offset, size
      integer(4), intent(in) :: format, type
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglClearBufferfi(buffer, drawbuffer, depth, stencil)
      integer(4), intent(in) :: buffer, drawbuffer
      real(4), intent(in) :: depth
      integer(4), intent(in) :: stencil
    end subroutine
    subroutine fglClearBufferfv(buffer, drawbuffer, value)
      integer(4), intent(in) :: buffer, drawbuffer
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglClearBufferiv(buffer, drawbuffer, value)
      integer(4), intent(in) :: buffer, drawbuffer
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglClearBufferuiv(buffer, drawbuffer, value)
      integer(4), intent(in) :: buffer, drawbuffer
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglClearColor(red, green, blue, alpha)
      real(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglClearColorIiEXT(red, green, blue, alpha)
      integer(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglClearColorIuiEXT(red, green, blue, alpha)
      integer(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglClearColorx(red, green, blue, alpha)
      integer(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglClearColorxOES(red, green, blue, alpha)
      integer(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglClearDepth(depth)
      real(8), intent(in) :: depth
    end subroutine
    subroutine fglClearDepthdNV(depth)
      real(8), intent(in) :: depth
    end subroutine
    subroutine fglClearDepthf(d)
      real(4), intent(in) :: d
    end subroutine
    subroutine fglClearDepthfOES(depth)
      real(4), intent(in) :: depth
    end subroutine
    subroutine fglClearDepthx(depth)
      integer(4), intent(in) :: depth
    end subroutine
    subroutine fglClearDepthxOES(depth)
      integer(4), intent(in) :: depth
    end subroutine
    subroutine fglClearIndex(c)
      real(4), intent(in) :: c
    end subroutine
    subroutine fglClearNamedBufferData(buffer, internalformat, format, type, &
        data)
      integer(4), intent(in) :: buffer, internalformat, format, type
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglClearNamedBufferDataEXT(buffer, internalformat, format, type, &
        data)
      integer(4), intent(in) :: buffer, internalformat, format, type
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglClearNamedBufferSubData(buffer, internalformat, offset, size, &
        format, type, data)
      integer(4), intent(in) :: buffer, internalformat
      integer(8), intent(in) :: offset, size
      integer(4), intent(in) :: format, type
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglClearNamedBufferSubDataEXT(buffer, internalformat, offset, size, &
        format, type, data)
      integer(4), intent(in) :: buffer, internalformat
      integer(8), intent(in) :: offset, size
      integer(4), intent(in) :: format, type
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglClearNamedFramebufferfi(framebuffer, buffer, drawbuffer, depth, &
        stencil)
      integer(4), intent(in) :: framebuffer, buffer, drawbuffer
      real(4), intent(in) :: depth
      integer(4), intent(in) :: stencil
    end subroutine
    subroutine fglClearNamedFramebufferfv(framebuffer, buffer, drawbuffer, value)
      integer(4), intent(in) :: framebuffer, buffer, drawbuffer
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglClearNamedFramebufferiv(framebuffer, buffer, drawbuffer, value)
      integer(4), intent(in) :: framebuffer, buffer, drawbuffer
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglClearNamedFramebufferuiv(framebuffer, buffer, drawbuffer, value)
      integer(4), intent(in) :: framebuffer, buffer, drawbuffer
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglClearPixelLocalStorageuiEXT(offset, n, values)
      integer(4), intent(in) :: offset, n
      integer(4), dimension(*), intent(in) :: values
    end subroutine
    subroutine fglClearStencil(s)
      integer(4), intent(in) :: s
    end subroutine
    subroutine fglClearTexImage(texture, level, format, type, &
        data)
      integer(4), intent(in) :: texture, level, format, type
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglClearTexImageEXT(texture, level, format, type, &
        data)
      integer(4), intent(in) :: texture, level, format, type
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglClearTexSubImage(texture, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type, data)
      integer(4), intent(in) :: texture, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglClearTexSubImageEXT(texture, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type, data)
      integer(4), intent(in) :: texture, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglClientActiveTexture(texture)
      integer(4), intent(in) :: texture
    end subroutine
    subroutine fglClientActiveTextureARB(texture)
      integer(4), intent(in) :: texture
    end subroutine
    subroutine fglClientActiveVertexStreamATI(stream)
      integer(4), intent(in) :: stream
    end subroutine
    subroutine fglClientAttribDefaultEXT(mask)
      integer(4), intent(in) :: mask
    end subroutine
    subroutine fglClientWaitSemaphoreui64NVX()
    end subroutine
    integer(4) function fglClientWaitSync(sync, flags, timeout)
      integer(8), intent(in) :: sync
      integer(4), intent(in) :: flags
      integer(8), intent(in) :: timeout
    end function
    integer(4) function fglClientWaitSyncAPPLE(sync, flags, timeout)
      integer(8), intent(in) :: sync
      integer(4), intent(in) :: flags
      integer(8), intent(in) :: timeout
    end function
    subroutine fglClientWaitSyncValueuiNVX()
    end subroutine
    subroutine fglClipControl(origin, depth)
      integer(4), intent(in) :: origin, depth
    end subroutine
    subroutine fglClipControlEXT(origin, depth)
      integer(4), intent(in) :: origin, depth
    end subroutine
    subroutine fglClipPlane(plane, equation)
      integer(4), intent(in) :: plane
      real(8), dimension(*), intent(in) :: equation
    end subroutine
    subroutine fglClipPlanef(p, eqn)
      integer(4), intent(in) :: p
      real(4), dimension(*), intent(in) :: eqn
    end subroutine
    subroutine fglClipPlanefIMG(p, eqn)
      integer(4), intent(in) :: p
      real(4), dimension(*), intent(in) :: eqn
    end subroutine
    subroutine fglClipPlanefOES(plane, equation)
      integer(4), intent(in) :: plane
      real(4), dimension(*), intent(in) :: equation
    end subroutine
    subroutine fglClipPlanex(plane, equation)
      integer(4), intent(in) :: plane
      integer(4), dimension(*), intent(in) :: equation
    end subroutine
    subroutine fglClipPlanexIMG(p, eqn)
      integer(4), intent(in) :: p
      integer(4), dimension(*), intent(in) :: eqn
    end subroutine
    subroutine fglClipPlanexOES(plane, equation)
      integer(4), intent(in) :: plane
      integer(4), dimension(*), intent(in) :: equation
    end subroutine
    subroutine fglColor3b(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglColor3bv(v)
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor3d(red, green, blue)
      real(8), intent(in) :: red, green, blue
    end subroutine
    subroutine fglColor3dv(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor3f(red, green, blue)
      real(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglColor3fVertex3fSUN(r, g, b, x, &
        y, z)
      real(4), intent(in) :: r, g, b, x, &
        y, z
    end subroutine
    subroutine fglColor3fVertex3fvSUN(c, v)
      real(4), dimension(*), intent(in) :: c, v
    end subroutine
    subroutine fglColor3fv(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor3hNV(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglColor3hvNV(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor3i(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglColor3iv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor3s(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglColor3sv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor3ub(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglColor3ubv(v)
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor3ui(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglColor3uiv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor3us(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglColor3usv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor3x()
    end subroutine
    subroutine fglColor3xOES(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglColor3xvOES(components)
      integer(4), dimension(*), intent(in) :: components
    end subroutine
    subroutine fglColor4b(red, green, blue, alpha)
      integer(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglColor4bv(v)
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor4d(red, green, blue, alpha)
      real(8), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglColor4dv(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor4f(red, green, blue, alpha)
      real(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglColor4fNormal3fVertex3fSUN(r, g, b, a, &
        nx, ny, nz, x, &
        y, z)
      real(4), intent(in) :: r, g, b, a, &
        nx, ny, nz, x, &
        y, z
    end subroutine
    subroutine fglColor4fNormal3fVertex3fvSUN(c, n, v)
      real(4), dimension(*), intent(in) :: c, n, v
    end subroutine
    subroutine fglColor4fv(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor4hNV(red, green, blue, alpha)
      integer(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglColor4hvNV(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor4i(red, green, blue, alpha)
      integer(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglColor4iv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor4s(red, green, blue, alpha)
      integer(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglColor4sv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor4ub(red, green, blue, alpha)
      integer(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglColor4ubVertex2fSUN(r, g, b, a, &
        x, y)
      integer(4), intent(in) :: r, g, b, a
      real(4), intent(in) :: x, y
    end subroutine
    subroutine fglColor4ubVertex2fvSUN(c, v)
      integer(1), dimension(*), intent(in) :: c
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor4ubVertex3fSUN(r, g, b, a, &
        x, y, z)
      integer(4), intent(in) :: r, g, b, a
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglColor4ubVertex3fvSUN(c, v)
      integer(1), dimension(*), intent(in) :: c
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor4ubv(v)
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor4ui(red, green, blue, alpha)
      integer(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglColor4uiv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor4us(red, green, blue, alpha)
      integer(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglColor4usv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglColor4x(red, green, blue, alpha)
      integer(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglColor4xOES(red, green, blue, alpha)
      integer(4), intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglColor4xvOES(components)
      integer(4), dimension(*), intent(in) :: components
    end subroutine
    subroutine fglColorFormatNV(size, type, stride)
      integer(4), intent(in) :: size, type, stride
    end subroutine
    subroutine fglColorFragmentOp1ATI(op, dst, dstMask, dstMod, &
        arg1, arg1Rep, arg1Mod)
      integer(4), intent(in) :: op, dst, dstMask, dstMod, &
        arg1, arg1Rep, arg1Mod
    end subroutine
    subroutine fglColorFragmentOp2ATI(op, dst, dstMask, dstMod, &
        arg1, arg1Rep, arg1Mod, arg2, &
        arg2Rep, arg2Mod)
      integer(4), intent(in) :: op, dst, dstMask, dstMod, &
        arg1, arg1Rep, arg1Mod, arg2, &
        arg2Rep, arg2Mod
    end subroutine
    subroutine fglColorFragmentOp3ATI(op, dst, dstMask, dstMod, &
        arg1, arg1Rep, arg1Mod, arg2, &
        arg2Rep, arg2Mod, arg3, arg3Rep, &
        arg3Mod)
      integer(4), intent(in) :: op, dst, dstMask, dstMod, &
        arg1, arg1Rep, arg1Mod, arg2, &
        arg2Rep, arg2Mod, arg3, arg3Rep, &
        arg3Mod
    end subroutine
    subroutine fglColorMask(red, green, blue, alpha)
      logical, intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglColorMaskIndexedEXT(index, r, g, b, &
        a)
      integer(4), intent(in) :: index
      logical, intent(in) :: r, g, b, a
    end subroutine
    subroutine fglColorMaski(index, r, g, b, &
        a)
      integer(4), intent(in) :: index
      logical, intent(in) :: r, g, b, a
    end subroutine
    subroutine fglColorMaskiEXT(index, r, g, b, &
        a)
      integer(4), intent(in) :: index
      logical, intent(in) :: r, g, b, a
    end subroutine
    subroutine fglColorMaskiOES(index, r, g, b, &
        a)
      integer(4), intent(in) :: index
      logical, intent(in) :: r, g, b, a
    end subroutine
    subroutine fglColorMaterial(face, mode)
      integer(4), intent(in) :: face, mode
    end subroutine
    subroutine fglColorP3ui(type, color)
      integer(4), intent(in) :: type, color
    end subroutine
    subroutine fglColorP3uiv(type, color)
      integer(4), intent(in) :: type
      integer(4), dimension(*), intent(in) :: color
    end subroutine
    subroutine fglColorP4ui(type, color)
      integer(4), intent(in) :: type, color
    end subroutine
    subroutine fglColorP4uiv(type, color)
      integer(4), intent(in) :: type
      integer(4), dimension(*), intent(in) :: color
    end subroutine
    subroutine fglColorPointer(size, type, stride, pointer)
      integer(4), intent(in) :: size, type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglColorPointerEXT(size, type, stride, count, &
        pointer)
      integer(4), intent(in) :: size, type, stride, count
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglColorPointerListIBM(size, type, stride, pointer, &
        ptrstride)
      integer(4), intent(in) :: size, type, stride
      integer(8), dimension(*), intent(in) :: pointer
      integer(4), intent(in) :: ptrstride
    end subroutine
    subroutine fglColorPointervINTEL(size, type, pointer)
      integer(4), intent(in) :: size, type
      integer(8), dimension(*), intent(in) :: pointer
    end subroutine
    subroutine fglColorSubTable(target, start, count, format, &
        type, data)
      integer(4), intent(in) :: target, start, count, format, &
        type
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglColorSubTableEXT(target, start, count, format, &
        type, data)
      integer(4), intent(in) :: target, start, count, format, &
        type
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglColorTable(target, internalformat, width, format, &
        type, table)
      integer(4), intent(in) :: target, internalformat, width, format, &
        type
      integer(1), dimension(*), intent(in), target :: table
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: table
    end subroutine
    subroutine fglColorTableEXT(target, internalFormat, width, format, &
        type, table)
      integer(4), intent(in) :: target, internalFormat, width, format, &
        type
      integer(1), dimension(*), intent(in), target :: table
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: table
    end subroutine
    subroutine fglColorTableParameterfv(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglColorTableParameterfvSGI(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglColorTableParameteriv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglColorTableParameterivSGI(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglColorTableSGI(target, internalformat, width, format, &
        type, table)
      integer(4), intent(in) :: target, internalformat, width, format, &
        type
      integer(1), dimension(*), intent(in), target :: table
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: table
    end subroutine
    subroutine fglCombinerInputNV(stage, portion, variable, input, &
        mapping, componentUsage)
      integer(4), intent(in) :: stage, portion, variable, input, &
        mapping, componentUsage
    end subroutine
    subroutine fglCombinerOutputNV(stage, portion, abOutput, cdOutput, &
        sumOutput, scale, bias, abDotProduct, &
        cdDotProduct, muxSum)
      integer(4), intent(in) :: stage, portion, abOutput, cdOutput, &
        sumOutput, scale, bias
      logical, intent(in) :: abDotProduct, cdDotProduct, muxSum
    end subroutine
    subroutine fglCombinerParameterfNV(pname, param)
      integer(4), intent(in) :: pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglCombinerParameterfvNV(pname, params)
      integer(4), intent(in) :: pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglCombinerParameteriNV(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglCombinerParameterivNV(pname, params)
      integer(4), intent(in) :: pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglCombinerStageParameterfvNV(stage, pname, params)
      integer(4), intent(in) :: stage, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglCommandListSegmentsNV(list, segments)
      integer(4), intent(in) :: list, segments
    end subroutine
    subroutine fglCompileCommandListNV(list)
      integer(4), intent(in) :: list
    end subroutine
    subroutine fglCompileShader(shader)
      integer(4), intent(in) :: shader
    end subroutine
    subroutine fglCompileShaderARB(shaderObj)
      integer(4), intent(in) :: shaderObj
    end subroutine
    subroutine fglCompileShaderIncludeARB(shader, count, path, length)
      integer(4), intent(in) :: shader, count
      character(*), dimension(*), intent(in) :: path
      integer(4), dimension(*), intent(in) :: length
    end subroutine
    subroutine fglCompressedMultiTexImage1DEXT(texunit, target, level, internalformat, &
        width, border, imageSize, bits)
      integer(4), intent(in) :: texunit, target, level, internalformat, &
        width, border, imageSize
      integer(1), dimension(*), intent(in), target :: bits
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: bits
    end subroutine
    subroutine fglCompressedMultiTexImage2DEXT(texunit, target, level, internalformat, &
        width, height, border, imageSize, &
        bits)
      integer(4), intent(in) :: texunit, target, level, internalformat, &
        width, height, border, imageSize
      integer(1), dimension(*), intent(in), target :: bits
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: bits
    end subroutine
    subroutine fglCompressedMultiTexImage3DEXT(texunit, target, level, internalformat, &
        width, height, depth, border, &
        imageSize, bits)
      integer(4), intent(in) :: texunit, target, level, internalformat, &
        width, height, depth, border, &
        imageSize
      integer(1), dimension(*), intent(in), target :: bits
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: bits
    end subroutine
    subroutine fglCompressedMultiTexSubImage1DEXT(texunit, target, level, xoffset, &
        width, format, imageSize, bits)
      integer(4), intent(in) :: texunit, target, level, xoffset, &
        width, format, imageSize
      integer(1), dimension(*), intent(in), target :: bits
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: bits
    end subroutine
    subroutine fglCompressedMultiTexSubImage2DEXT(texunit, target, level, xoffset, &
        yoffset, width, height, format, &
        imageSize, bits)
      integer(4), intent(in) :: texunit, target, level, xoffset, &
        yoffset, width, height, format, &
        imageSize
      integer(1), dimension(*), intent(in), target :: bits
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: bits
    end subroutine
    subroutine fglCompressedMultiTexSubImage3DEXT(texunit, target, level, xoffset, &
        yoffset, zoffset, width, height, &
        depth, format, imageSize, bits)
      integer(4), intent(in) :: texunit, target, level, xoffset, &
        yoffset, zoffset, width, height, &
        depth, format, imageSize
      integer(1), dimension(*), intent(in), target :: bits
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: bits
    end subroutine
    subroutine fglCompressedTexImage1D(target, level, internalformat, width, &
        border, imageSize, data)
      integer(4), intent(in) :: target, level, internalformat, width, &
        border, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTexImage1DARB(target, level, internalformat, width, &
        border, imageSize, data)
      integer(4), intent(in) :: target, level, internalformat, width, &
        border, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTexImage2D(target, level, internalformat, width, &
        height, border, imageSize, data)
      integer(4), intent(in) :: target, level, internalformat, width, &
        height, border, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTexImage2DARB(target, level, internalformat, width, &
        height, border, imageSize, data)
      integer(4), intent(in) :: target, level, internalformat, width, &
        height, border, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTexImage3D(target, level, internalformat, width, &
        height, depth, border, imageSize, &
        data)
      integer(4), intent(in) :: target, level, internalformat, width, &
        height, depth, border, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTexImage3DARB(target, level, internalformat, width, &
        height, depth, border, imageSize, &
        data)
      integer(4), intent(in) :: target, level, internalformat, width, &
        height, depth, border, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTexImage3DNV(target, level, internalformat, width, &
        height, depth, border, imageSize, &
        data)
      integer(4), intent(in) :: target, level, internalformat, width, &
        height, depth, border, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTexImage3DOES(target, level, internalformat, width, &
        height, depth, border, imageSize, &
        data)
      integer(4), intent(in) :: target, level, internalformat, width, &
        height, depth, border, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTexSubImage1D(target, level, xoffset, width, &
        format, imageSize, data)
      integer(4), intent(in) :: target, level, xoffset, width, &
        format, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTexSubImage1DARB(target, level, xoffset, width, &
        format, imageSize, data)
      integer(4), intent(in) :: target, level, xoffset, width, &
        format, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTexSubImage2D(target, level, xoffset, yoffset, &
        width, height, format, imageSize, &
        data)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        width, height, format, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTexSubImage2DARB(target, level, xoffset, yoffset, &
        width, height, format, imageSize, &
        data)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        width, height, format, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTexSubImage3D(target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, imageSize, data)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTexSubImage3DARB(target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, imageSize, data)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTexSubImage3DNV(target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, imageSize, data)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTexSubImage3DOES(target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, imageSize, data)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTextureImage1DEXT(texture, target, level, internalformat, &
        width, border, imageSize, bits)
      integer(4), intent(in) :: texture, target, level, internalformat, &
        width, border, imageSize
      integer(1), dimension(*), intent(in), target :: bits
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: bits
    end subroutine
    subroutine fglCompressedTextureImage2DEXT(texture, target, level, internalformat, &
        width, height, border, imageSize, &
        bits)
      integer(4), intent(in) :: texture, target, level, internalformat, &
        width, height, border, imageSize
      integer(1), dimension(*), intent(in), target :: bits
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: bits
    end subroutine
    subroutine fglCompressedTextureImage3DEXT(texture, target, level, internalformat, &
        width, height, depth, border, &
        imageSize, bits)
      integer(4), intent(in) :: texture, target, level, internalformat, &
        width, height, depth, border, &
        imageSize
      integer(1), dimension(*), intent(in), target :: bits
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: bits
    end subroutine
    subroutine fglCompressedTextureSubImage1D(texture, level, xoffset, width, &
        format, imageSize, data)
      integer(4), intent(in) :: texture, level, xoffset, width, &
        format, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTextureSubImage1DEXT(texture, target, level, xoffset, &
        width, format, imageSize, bits)
      integer(4), intent(in) :: texture, target, level, xoffset, &
        width, format, imageSize
      integer(1), dimension(*), intent(in), target :: bits
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: bits
    end subroutine
    subroutine fglCompressedTextureSubImage2D(texture, level, xoffset, yoffset, &
        width, height, format, imageSize, &
        data)
      integer(4), intent(in) :: texture, level, xoffset, yoffset, &
        width, height, format, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTextureSubImage2DEXT(texture, target, level, xoffset, &
        yoffset, width, height, format, &
        imageSize, bits)
      integer(4), intent(in) :: texture, target, level, xoffset, &
        yoffset, width, height, format, &
        imageSize
      integer(1), dimension(*), intent(in), target :: bits
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: bits
    end subroutine
    subroutine fglCompressedTextureSubImage3D(texture, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, imageSize, data)
      integer(4), intent(in) :: texture, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, imageSize
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglCompressedTextureSubImage3DEXT(texture, target, level, xoffset, &
        yoffset, zoffset, width, height, &
        depth, format, imageSize, bits)
      integer(4), intent(in) :: texture, target, level, xoffset, &
        yoffset, zoffset, width, height, &
        depth, format, imageSize
      integer(1), dimension(*), intent(in), target :: bits
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: bits
    end subroutine
    subroutine fglConservativeRasterParameterfNV(pname, value)
      integer(4), intent(in) :: pname
      real(4), intent(in) :: value
    end subroutine
    subroutine fglConservativeRasterParameteriNV(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglConvolutionFilter1D(target, internalformat, width, format, &
        type, image)
      integer(4), intent(in) :: target, internalformat, width, format, &
        type
      integer(1), dimension(*), intent(in), target :: image
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: image
    end subroutine
    subroutine fglConvolutionFilter1DEXT(target, internalformat, width, format, &
        type, image)
      integer(4), intent(in) :: target, internalformat, width, format, &
        type
      integer(1), dimension(*), intent(in), target :: image
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: image
    end subroutine
    subroutine fglConvolutionFilter2D(target, internalformat, width, height, &
        format, type, image)
      integer(4), intent(in) :: target, internalformat, width, height, &
        format, type
      integer(1), dimension(*), intent(in), target :: image
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: image
    end subroutine
    subroutine fglConvolutionFilter2DEXT(target, internalformat, width, height, &
        format, type, image)
      integer(4), intent(in) :: target, internalformat, width, height, &
        format, type
      integer(1), dimension(*), intent(in), target :: image
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: image
    end subroutine
    subroutine fglConvolutionParameterf(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), intent(in) :: params
    end subroutine
    subroutine fglConvolutionParameterfEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), intent(in) :: params
    end subroutine
    subroutine fglConvolutionParameterfv(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglConvolutionParameterfvEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglConvolutionParameteri(target, pname, params)
      integer(4), intent(in) :: target, pname, params
    end subroutine
    subroutine fglConvolutionParameteriEXT(target, pname, params)
      integer(4), intent(in) :: target, pname, params
    end subroutine
    subroutine fglConvolutionParameteriv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglConvolutionParameterivEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglConvolutionParameterxOES(target, pname, param)
      integer(4), intent(in) :: target, pname, param
    end subroutine
    subroutine fglConvolutionParameterxvOES(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglCopyBufferSubData(readTarget, writeTarget, readOffset, writeOffset, &
        size)
      integer(4), intent(in) :: readTarget, writeTarget
      integer(8), intent(in) :: readOffset, writeOffset, size
    end subroutine
    subroutine fglCopyBufferSubDataNV(readTarget, writeTarget, readOffset, writeOffset, &
        size)
      integer(4), intent(in) :: readTarget, writeTarget
      integer(8), intent(in) :: readOffset, writeOffset, size
    end subroutine
    subroutine fglCopyColorSubTable(target, start, x, y, &
        width)
      integer(4), intent(in) :: target, start, x, y, &
        width
    end subroutine
    subroutine fglCopyColorSubTableEXT(target, start, x, y, &
        width)
      integer(4), intent(in) :: target, start, x, y, &
        width
    end subroutine
    subroutine fglCopyColorTable(target, internalformat, x, y, &
        width)
      integer(4), intent(in) :: target, internalformat, x, y, &
        width
    end subroutine
    subroutine fglCopyColorTableSGI(target, internalformat, x, y, &
        width)
      integer(4), intent(in) :: target, internalformat, x, y, &
        width
    end subroutine
    subroutine fglCopyConvolutionFilter1D(target, internalformat, x, y, &
        width)
      integer(4), intent(in) :: target, internalformat, x, y, &
        width
    end subroutine
    subroutine fglCopyConvolutionFilter1DEXT(target, internalformat, x, y, &
        width)
      integer(4), intent(in) :: target, internalformat, x, y, &
        width
    end subroutine
    subroutine fglCopyConvolutionFilter2D(target, internalformat, x, y, &
        width, height)
      integer(4), intent(in) :: target, internalformat, x, y, &
        width, height
    end subroutine
    subroutine fglCopyConvolutionFilter2DEXT(target, internalformat, x, y, &
        width, height)
      integer(4), intent(in) :: target, internalformat, x, y, &
        width, height
    end subroutine
    subroutine fglCopyImageSubData(srcName, srcTarget, srcLevel, srcX, &
        srcY, srcZ, dstName, dstTarget, &
        dstLevel, dstX, dstY, dstZ, &
        srcWidth, srcHeight, srcDepth)
      integer(4), intent(in) :: srcName, srcTarget, srcLevel, srcX, &
        srcY, srcZ, dstName, dstTarget, &
        dstLevel, dstX, dstY, dstZ, &
        srcWidth, srcHeight, srcDepth
    end subroutine
    subroutine fglCopyImageSubDataEXT(srcName, srcTarget, srcLevel, srcX, &
        srcY, srcZ, dstName, dstTarget, &
        dstLevel, dstX, dstY, dstZ, &
        srcWidth, srcHeight, srcDepth)
      integer(4), intent(in) :: srcName, srcTarget, srcLevel, srcX, &
        srcY, srcZ, dstName, dstTarget, &
        dstLevel, dstX, dstY, dstZ, &
        srcWidth, srcHeight, srcDepth
    end subroutine
    subroutine fglCopyImageSubDataNV(srcName, srcTarget, srcLevel, srcX, &
        srcY, srcZ, dstName, dstTarget, &
        dstLevel, dstX, dstY, dstZ, &
        width, height, depth)
      integer(4), intent(in) :: srcName, srcTarget, srcLevel, srcX, &
        srcY, srcZ, dstName, dstTarget, &
        dstLevel, dstX, dstY, dstZ, &
        width, height, depth
    end subroutine
    subroutine fglCopyImageSubDataOES(srcName, srcTarget, srcLevel, srcX, &
        srcY, srcZ, dstName, dstTarget, &
        dstLevel, dstX, dstY, dstZ, &
        srcWidth, srcHeight, srcDepth)
      integer(4), intent(in) :: srcName, srcTarget, srcLevel, srcX, &
        srcY, srcZ, dstName, dstTarget, &
        dstLevel, dstX, dstY, dstZ, &
        srcWidth, srcHeight, srcDepth
    end subroutine
    subroutine fglCopyMultiTexImage1DEXT(texunit, target, level, internalformat, &
        x, y, width, border)
      integer(4), intent(in) :: texunit, target, level, internalformat, &
        x, y, width, border
    end subroutine
    subroutine fglCopyMultiTexImage2DEXT(texunit, target, level, internalformat, &
        x, y, width, height, &
        border)
      integer(4), intent(in) :: texunit, target, level, internalformat, &
        x, y, width, height, &
        border
    end subroutine
    subroutine fglCopyMultiTexSubImage1DEXT(texunit, target, level, xoffset, &
        x, y, width)
      integer(4), intent(in) :: texunit, target, level, xoffset, &
        x, y, width
    end subroutine
    subroutine fglCopyMultiTexSubImage2DEXT(texunit, target, level, xoffset, &
        yoffset, x, y, width, &
        height)
      integer(4), intent(in) :: texunit, target, level, xoffset, &
        yoffset, x, y, width, &
        height
    end subroutine
    subroutine fglCopyMultiTexSubImage3DEXT(texunit, target, level, xoffset, &
        yoffset, zoffset, x, y, &
        width, height)
      integer(4), intent(in) :: texunit, target, level, xoffset, &
        yoffset, zoffset, x, y, &
        width, height
    end subroutine
    subroutine fglCopyNamedBufferSubData(readBuffer, writeBuffer, readOffset, writeOffset, &
        size)
      integer(4), intent(in) :: readBuffer, writeBuffer
      integer(8), intent(in) :: readOffset, writeOffset, size
    end subroutine
    subroutine fglCopyPathNV(resultPath, srcPath)
      integer(4), intent(in) :: resultPath, srcPath
    end subroutine
    subroutine fglCopyPixels(x, y, width, height, &
        type)
      integer(4), intent(in) :: x, y, width, height, &
        type
    end subroutine
    subroutine fglCopyTexImage1D(target, level, internalformat, x, &
        y, width, border)
      integer(4), intent(in) :: target, level, internalformat, x, &
        y, width, border
    end subroutine
    subroutine fglCopyTexImage1DEXT(target, level, internalformat, x, &
        y, width, border)
      integer(4), intent(in) :: target, level, internalformat, x, &
        y, width, border
    end subroutine
    subroutine fglCopyTexImage2D(target, level, internalformat, x, &
        y, width, height, border)
      integer(4), intent(in) :: target, level, internalformat, x, &
        y, width, height, border
    end subroutine
    subroutine fglCopyTexImage2DEXT(target, level, internalformat, x, &
        y, width, height, border)
      integer(4), intent(in) :: target, level, internalformat, x, &
        y, width, height, border
    end subroutine
    subroutine fglCopyTexSubImage1D(target, level, xoffset, x, &
        y, width)
      integer(4), intent(in) :: target, level, xoffset, x, &
        y, width
    end subroutine
    subroutine fglCopyTexSubImage1DEXT(target, level, xoffset, x, &
        y, width)
      integer(4), intent(in) :: target, level, xoffset, x, &
        y, width
    end subroutine
    subroutine fglCopyTexSubImage2D(target, level, xoffset, yoffset, &
        x, y, width, height)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        x, y, width, height
    end subroutine
    subroutine fglCopyTexSubImage2DEXT(target, level, xoffset, yoffset, &
        x, y, width, height)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        x, y, width, height
    end subroutine
    subroutine fglCopyTexSubImage3D(target, level, xoffset, yoffset, &
        zoffset, x, y, width, &
        height)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        zoffset, x, y, width, &
        height
    end subroutine
    subroutine fglCopyTexSubImage3DEXT(target, level, xoffset, yoffset, &
        zoffset, x, y, width, &
        height)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        zoffset, x, y, width, &
        height
    end subroutine
    subroutine fglCopyTexSubImage3DNV(target, level, xoffset, yoffset, &
        zoffset, x, y, width, &
        height)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        zoffset, x, y, width, &
        height
    end subroutine
    subroutine fglCopyTexSubImage3DOES(target, level, xoffset, yoffset, &
        zoffset, x, y, width, &
        height)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        zoffset, x, y, width, &
        height
    end subroutine
    subroutine fglCopyTextureImage1DEXT(texture, target, level, internalformat, &
        x, y, width, border)
      integer(4), intent(in) :: texture, target, level, internalformat, &
        x, y, width, border
    end subroutine
    subroutine fglCopyTextureImage2DEXT(texture, target, level, internalformat, &
        x, y, width, height, &
        border)
      integer(4), intent(in) :: texture, target, level, internalformat, &
        x, y, width, height, &
        border
    end subroutine
    subroutine fglCopyTextureLevelsAPPLE(destinationTexture, sourceTexture, sourceBaseLevel, sourceLevelCount)
      integer(4), intent(in) :: destinationTexture, sourceTexture, sourceBaseLevel, sourceLevelCount
    end subroutine
    subroutine fglCopyTextureSubImage1D(texture, level, xoffset, x, &
        y, width)
      integer(4), intent(in) :: texture, level, xoffset, x, &
        y, width
    end subroutine
    subroutine fglCopyTextureSubImage1DEXT(texture, target, level, xoffset, &
        x, y, width)
      integer(4), intent(in) :: texture, target, level, xoffset, &
        x, y, width
    end subroutine
    subroutine fglCopyTextureSubImage2D(texture, level, xoffset, yoffset, &
        x, y, width, height)
      integer(4), intent(in) :: texture, level, xoffset, yoffset, &
        x, y, width, height
    end subroutine
    subroutine fglCopyTextureSubImage2DEXT(texture, target, level, xoffset, &
        yoffset, x, y, width, &
        height)
      integer(4), intent(in) :: texture, target, level, xoffset, &
        yoffset, x, y, width, &
        height
    end subroutine
    subroutine fglCopyTextureSubImage3D(texture, level, xoffset, yoffset, &
        zoffset, x, y, width, &
        height)
      integer(4), intent(in) :: texture, level, xoffset, yoffset, &
        zoffset, x, y, width, &
        height
    end subroutine
    subroutine fglCopyTextureSubImage3DEXT(texture, target, level, xoffset, &
        yoffset, zoffset, x, y, &
        width, height)
      integer(4), intent(in) :: texture, target, level, xoffset, &
        yoffset, zoffset, x, y, &
        width, height
    end subroutine
    subroutine fglCoverFillPathInstancedNV(numPaths, pathNameType, paths, pathBase, &
        coverMode, transformType, transformValues)
      integer(4), intent(in) :: numPaths, pathNameType
      integer(1), dimension(*), intent(in), target :: paths
      integer(4), intent(in) :: pathBase, coverMode, transformType
      real(4), dimension(*), intent(in) :: transformValues
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: paths
    end subroutine
    subroutine fglCoverFillPathNV(path, coverMode)
      integer(4), intent(in) :: path, coverMode
    end subroutine
    subroutine fglCoverStrokePathInstancedNV(numPaths, pathNameType, paths, pathBase, &
        coverMode, transformType, transformValues)
      integer(4), intent(in) :: numPaths, pathNameType
      integer(1), dimension(*), intent(in), target :: paths
      integer(4), intent(in) :: pathBase, coverMode, transformType
      real(4), dimension(*), intent(in) :: transformValues
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: paths
    end subroutine
    subroutine fglCoverStrokePathNV(path, coverMode)
      integer(4), intent(in) :: path, coverMode
    end subroutine
    subroutine fglCoverageMaskNV(mask)
      logical, intent(in) :: mask
    end subroutine
    subroutine fglCoverageModulationNV(components)
      integer(4), intent(in) :: components
    end subroutine
    subroutine fglCoverageModulationTableNV(n, v)
      integer(4), intent(in) :: n
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglCoverageOperationNV(operation)
      integer(4), intent(in) :: operation
    end subroutine
    subroutine fglCreateBuffers(n, buffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: buffers
    end subroutine
    subroutine fglCreateCommandListsNV(n, lists)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: lists
    end subroutine
    subroutine fglCreateFramebuffers(n, framebuffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: framebuffers
    end subroutine
    subroutine fglCreateMemoryObjectsEXT(n, memoryObjects)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: memoryObjects
    end subroutine
    subroutine fglCreatePerfQueryINTEL(queryId, queryHandle)
      integer(4), intent(in) :: queryId
      integer(4), dimension(*) :: queryHandle
    end subroutine
    integer(4) function fglCreateProgram()
    end function
    integer(4) function fglCreateProgramObjectARB()
    end function
    subroutine fglCreateProgramPipelines(n, pipelines)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: pipelines
    end subroutine
    subroutine fglCreateProgressFenceNVX()
    end subroutine
    subroutine fglCreateQueries(target, n, ids)
      integer(4), intent(in) :: target, n
      integer(4), dimension(*) :: ids
    end subroutine
    subroutine fglCreateRenderbuffers(n, renderbuffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: renderbuffers
    end subroutine
    subroutine fglCreateSamplers(n, samplers)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: samplers
    end subroutine
    integer(4) function fglCreateShader(type)
      integer(4), intent(in) :: type
    end function
    integer(4) function fglCreateShaderObjectARB(shaderType)
      integer(4), intent(in) :: shaderType
    end function
    integer(4) function fglCreateShaderProgramEXT(type, string)
      integer(4), intent(in) :: type
      character(*), intent(in) :: string
    end function
    integer(4) function fglCreateShaderProgramv(type, count, strings)
      integer(4), intent(in) :: type, count
      character(*), dimension(*), intent(in) :: strings
    end function
    integer(4) function fglCreateShaderProgramvEXT(type, count, strings)
      integer(4), intent(in) :: type, count
      character(*), dimension(*), intent(in) :: strings
    end function
    subroutine fglCreateStatesNV(n, states)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: states
    end subroutine
    integer(8) function fglCreateSyncFromCLeventARB(context, event, flags)
      integer(8), dimension(*) :: context, event
      integer(4), intent(in) :: flags
    end function
    subroutine fglCreateTextures(target, n, textures)
      integer(4), intent(in) :: target, n
      integer(4), dimension(*) :: textures
    end subroutine
    subroutine fglCreateTransformFeedbacks(n, ids)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: ids
    end subroutine
    subroutine fglCreateVertexArrays(n, arrays)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: arrays
    end subroutine
    subroutine fglCullFace(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglCullParameterdvEXT(pname, params)
      integer(4), intent(in) :: pname
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglCullParameterfvEXT(pname, params)
      integer(4), intent(in) :: pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglCurrentPaletteMatrixARB(index)
      integer(4), intent(in) :: index
    end subroutine
    subroutine fglCurrentPaletteMatrixOES(matrixpaletteindex)
      integer(4), intent(in) :: matrixpaletteindex
    end subroutine
    subroutine fglDebugMessageCallback(callback, userParam)
      external :: callback
      integer(1), dimension(*), intent(in), target :: userParam
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: userParam
    end subroutine
    subroutine fglDebugMessageCallbackAMD(callback, userParam)
      external :: callback
      integer(1), dimension(*), target :: userParam
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: userParam
    end subroutine
    subroutine fglDebugMessageCallbackARB(callback, userParam)
      external :: callback
      integer(1), dimension(*), intent(in), target :: userParam
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: userParam
    end subroutine
    subroutine fglDebugMessageCallbackKHR(callback, userParam)
      external :: callback
      integer(1), dimension(*), intent(in), target :: userParam
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: userParam
    end subroutine
    subroutine fglDebugMessageCallbackOES(callback, userParam)
      external :: callback
      integer(1), dimension(*), intent(in), target :: userParam
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: userParam
    end subroutine
    subroutine fglDebugMessageControl(source, type, severity, count, &
        ids, enabled)
      integer(4), intent(in) :: source, type, severity, count
      integer(4), dimension(*), intent(in) :: ids
      logical, intent(in) :: enabled
    end subroutine
    subroutine fglDebugMessageControlARB(source, type, severity, count, &
        ids, enabled)
      integer(4), intent(in) :: source, type, severity, count
      integer(4), dimension(*), intent(in) :: ids
      logical, intent(in) :: enabled
    end subroutine
    subroutine fglDebugMessageControlKHR(source, type, severity, count, &
        ids, enabled)
      integer(4), intent(in) :: source, type, severity, count
      integer(4), dimension(*), intent(in) :: ids
      logical, intent(in) :: enabled
    end subroutine
    subroutine fglDebugMessageControlOES(source, type, severity, count, &
        ids, enabled)
      integer(4), intent(in) :: source, type, severity, count
      integer(4), dimension(*), intent(in) :: ids
      logical, intent(in) :: enabled
    end subroutine
    subroutine fglDebugMessageEnableAMD(category, severity, count, ids, &
        enabled)
      integer(4), intent(in) :: category, severity, count
      integer(4), dimension(*), intent(in) :: ids
      logical, intent(in) :: enabled
    end subroutine
    subroutine fglDebugMessageInsert(source, type, id, severity, &
        length, buf)
      integer(4), intent(in) :: source, type, id, severity, &
        length
      character(*), intent(in) :: buf
    end subroutine
    subroutine fglDebugMessageInsertAMD(category, severity, id, length, &
        buf)
      integer(4), intent(in) :: category, severity, id, length
      character(*), intent(in) :: buf
    end subroutine
    subroutine fglDebugMessageInsertARB(source, type, id, severity, &
        length, buf)
      integer(4), intent(in) :: source, type, id, severity, &
        length
      character(*), intent(in) :: buf
    end subroutine
    subroutine fglDebugMessageInsertKHR(source, type, id, severity, &
        length, buf)
      integer(4), intent(in) :: source, type, id, severity, &
        length
      character(*), intent(in) :: buf
    end subroutine
    subroutine fglDebugMessageInsertOES(source, type, id, severity, &
        length, buf)
      integer(4), intent(in) :: source, type, id, severity, &
        length
      character(*), intent(in) :: buf
    end subroutine
    subroutine fglDeformSGIX(mask)
      integer(4), intent(in) :: mask
    end subroutine
    subroutine fglDeformationMap3dSGIX(target, u1, u2, ustride, &
        uorder, v1, v2, vstride, &
        vorder, w1, w2, wstride, &
        worder, points)
      integer(4), intent(in) :: target
      real(8), intent(in) :: u1, u2
      integer(4), intent(in) :: ustride, uorder
      real(8), intent(in) :: v1, v2
      integer(4), intent(in) :: vstride, vorder
      real(8), intent(in) :: w1, w2
      integer(4), intent(in) :: wstride, worder
      real(8), dimension(*), intent(in) :: points
    end subroutine
    subroutine fglDeformationMap3fSGIX(target, u1, u2, ustride, &
        uorder, v1, v2, vstride, &
        vorder, w1, w2, wstride, &
        worder, points)
      integer(4), intent(in) :: target
      real(4), intent(in) :: u1, u2
      integer(4), intent(in) :: ustride, uorder
      real(4), intent(in) :: v1, v2
      integer(4), intent(in) :: vstride, vorder
      real(4), intent(in) :: w1, w2
      integer(4), intent(in) :: wstride, worder
      real(4), dimension(*), intent(in) :: points
    end subroutine
    subroutine fglDeleteAsyncMarkersSGIX(marker, range)
      integer(4), intent(in) :: marker, range
    end subroutine
    subroutine fglDeleteBuffers(n, buffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: buffers
    end subroutine
    subroutine fglDeleteBuffersARB(n, buffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: buffers
    end subroutine
    subroutine fglDeleteCommandListsNV(n, lists)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: lists
    end subroutine
    subroutine fglDeleteFencesAPPLE(n, fences)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: fences
    end subroutine
    subroutine fglDeleteFencesNV(n, fences)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: fences
    end subroutine
    subroutine fglDeleteFragmentShaderATI(id)
      integer(4), intent(in) :: id
    end subroutine
    subroutine fglDeleteFramebuffers(n, framebuffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: framebuffers
    end subroutine
    subroutine fglDeleteFramebuffersEXT(n, framebuffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: framebuffers
    end subroutine
    subroutine fglDeleteFramebuffersOES(n, framebuffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: framebuffers
    end subroutine
    subroutine fglDeleteLists(list, range)
      integer(4), intent(in) :: list, range
    end subroutine
    subroutine fglDeleteMemoryObjectsEXT(n, memoryObjects)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: memoryObjects
    end subroutine
    subroutine fglDeleteNamedStringARB(namelen, name)
      integer(4), intent(in) :: namelen
      character(*), intent(in) :: name
    end subroutine
    subroutine fglDeleteNamesAMD(identifier, num, names)
      integer(4), intent(in) :: identifier, num
      integer(4), dimension(*), intent(in) :: names
    end subroutine
    subroutine fglDeleteObjectARB(obj)
      integer(4), intent(in) :: obj
    end subroutine
    subroutine fglDeleteOcclusionQueriesNV(n, ids)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: ids
    end subroutine
    subroutine fglDeletePathsNV(path, range)
      integer(4), intent(in) :: path, range
    end subroutine
    subroutine fglDeletePerfMonitorsAMD(n, monitors)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: monitors
    end subroutine
    subroutine fglDeletePerfQueryINTEL(queryHandle)
      integer(4), intent(in) :: queryHandle
    end subroutine
    subroutine fglDeleteProgram(program)
      integer(4), intent(in) :: program
    end subroutine
    subroutine fglDeleteProgramPipelines(n, pipelines)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: pipelines
    end subroutine
    subroutine fglDeleteProgramPipelinesEXT(n, pipelines)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: pipelines
    end subroutine
    subroutine fglDeleteProgramsARB(n, programs)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: programs
    end subroutine
    subroutine fglDeleteProgramsNV(n, programs)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: programs
    end subroutine
    subroutine fglDeleteQueries(n, ids)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: ids
    end subroutine
    subroutine fglDeleteQueriesARB(n, ids)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: ids
    end subroutine
    subroutine fglDeleteQueriesEXT(n, ids)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: ids
    end subroutine
    subroutine fglDeleteQueryResourceTagNV(n, tagIds)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: tagIds
    end subroutine
    subroutine fglDeleteRenderbuffers(n, renderbuffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: renderbuffers
    end subroutine
    subroutine fglDeleteRenderbuffersEXT(n, renderbuffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: renderbuffers
    end subroutine
    subroutine fglDeleteRenderbuffersOES(n, renderbuffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: renderbuffers
    end subroutine
    subroutine fglDeleteSamplers(count, samplers)
      integer(4), intent(in) :: count
      integer(4), dimension(*), intent(in) :: samplers
    end subroutine
    subroutine fglDeleteSemaphoresEXT(n, semaphores)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: semaphores
    end subroutine
    subroutine fglDeleteShader(shader)
      integer(4), intent(in) :: shader
    end subroutine
    subroutine fglDeleteStatesNV(n, states)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: states
    end subroutine
    subroutine fglDeleteSync(sync)
      integer(8), intent(in) :: sync
    end subroutine
    subroutine fglDeleteSyncAPPLE(sync)
      integer(8), intent(in) :: sync
    end subroutine
    subroutine fglDeleteTextures(n, textures)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: textures
    end subroutine
    subroutine fglDeleteTexturesEXT(n, textures)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: textures
    end subroutine
    subroutine fglDeleteTransformFeedbacks(n, ids)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: ids
    end subroutine
    subroutine fglDeleteTransformFeedbacksEXT(n, ids)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: ids
    end subroutine
    subroutine fglDeleteTransformFeedbacksNV(n, ids)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: ids
    end subroutine
    subroutine fglDeleteVertexArrays(n, arrays)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: arrays
    end subroutine
    subroutine fglDeleteVertexArraysAPPLE(n, arrays)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: arrays
    end subroutine
    subroutine fglDeleteVertexArraysOES(n, arrays)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: arrays
    end subroutine
    subroutine fglDeleteVertexShaderEXT(id)
      integer(4), intent(in) :: id
    end subroutine
    subroutine fglDepthBoundsEXT(zmin, zmax)
      real(8), intent(in) :: zmin, zmax
    end subroutine
    subroutine fglDepthBoundsdNV(zmin, zmax)
      real(8), intent(in) :: zmin, zmax
    end subroutine
    subroutine fglDepthFunc(func)
      integer(4), intent(in) :: func
    end subroutine
    subroutine fglDepthMask(flag)
      logical, intent(in) :: flag
    end subroutine
    subroutine fglDepthRange(n, f)
      real(8), intent(in) :: n, f
    end subroutine
    subroutine fglDepthRangeArraydvNV()
    end subroutine
    subroutine fglDepthRangeArrayfvNV(first, count, v)
      integer(4), intent(in) :: first, count
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglDepthRangeArrayfvOES(first, count, v)
      integer(4), intent(in) :: first, count
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglDepthRangeArrayv(first, count, v)
      integer(4), intent(in) :: first, count
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglDepthRangeIndexed(index, n, f)
      integer(4), intent(in) :: index
      real(8), intent(in) :: n, f
    end subroutine
    subroutine fglDepthRangeIndexeddNV()
    end subroutine
    subroutine fglDepthRangeIndexedfNV(index, n, f)
      integer(4), intent(in) :: index
      real(4), intent(in) :: n, f
    end subroutine
    subroutine fglDepthRangeIndexedfOES(index, n, f)
      integer(4), intent(in) :: index
      real(4), intent(in) :: n, f
    end subroutine
    subroutine fglDepthRangedNV(zNear, zFar)
      real(8), intent(in) :: zNear, zFar
    end subroutine
    subroutine fglDepthRangef(n, f)
      real(4), intent(in) :: n, f
    end subroutine
    subroutine fglDepthRangefOES(n, f)
      real(4), intent(in) :: n, f
    end subroutine
    subroutine fglDepthRangex(n, f)
      integer(4), intent(in) :: n, f
    end subroutine
    subroutine fglDepthRangexOES(n, f)
      integer(4), intent(in) :: n, f
    end subroutine
    subroutine fglDetachObjectARB(containerObj, attachedObj)
      integer(4), intent(in) :: containerObj, attachedObj
    end subroutine
    subroutine fglDetachShader(program, shader)
      integer(4), intent(in) :: program, shader
    end subroutine
    subroutine fglDetailTexFuncSGIS(target, n, points)
      integer(4), intent(in) :: target, n
      real(4), dimension(*), intent(in) :: points
    end subroutine
    subroutine fglDevtoolsCorrelationIdNVX()
    end subroutine
    subroutine fglDevtoolsInvokeStreamedCallbackNVX()
    end subroutine
    subroutine fglDisable(cap)
      integer(4), intent(in) :: cap
    end subroutine
    subroutine fglDisableClientState(array)
      integer(4), intent(in) :: array
    end subroutine
    subroutine fglDisableClientStateIndexedEXT(array, index)
      integer(4), intent(in) :: array, index
    end subroutine
    subroutine fglDisableClientStateiEXT(array, index)
      integer(4), intent(in) :: array, index
    end subroutine
    subroutine fglDisableDriverControlQCOM(driverControl)
      integer(4), intent(in) :: driverControl
    end subroutine
    subroutine fglDisableIndexedEXT(target, index)
      integer(4), intent(in) :: target, index
    end subroutine
    subroutine fglDisableVariantClientStateEXT(id)
      integer(4), intent(in) :: id
    end subroutine
    subroutine fglDisableVertexArrayAttrib(vaobj, index)
      integer(4), intent(in) :: vaobj, index
    end subroutine
    subroutine fglDisableVertexArrayAttribEXT(vaobj, index)
      integer(4), intent(in) :: vaobj, index
    end subroutine
    subroutine fglDisableVertexArrayEXT(vaobj, array)
      integer(4), intent(in) :: vaobj, array
    end subroutine
    subroutine fglDisableVertexAttribAPPLE(index, pname)
      integer(4), intent(in) :: index, pname
    end subroutine
    subroutine fglDisableVertexAttribArray(index)
      integer(4), intent(in) :: index
    end subroutine
    subroutine fglDisableVertexAttribArrayARB(index)
      integer(4), intent(in) :: index
    end subroutine
    subroutine fglDisablei(target, index)
      integer(4), intent(in) :: target, index
    end subroutine
    subroutine fglDisableiEXT(target, index)
      integer(4), intent(in) :: target, index
    end subroutine
    subroutine fglDisableiNV(target, index)
      integer(4), intent(in) :: target, index
    end subroutine
    subroutine fglDisableiOES(target, index)
      integer(4), intent(in) :: target, index
    end subroutine
    subroutine fglDiscardFramebufferEXT(target, numAttachments, attachments)
      integer(4), intent(in) :: target, numAttachments
      integer(4), dimension(*), intent(in) :: attachments
    end subroutine
    subroutine fglDispatchCompute(num_groups_x, num_groups_y, num_groups_z)
      integer(4), intent(in) :: num_groups_x, num_groups_y, num_groups_z
    end subroutine
    subroutine fglDispatchComputeGroupSizeARB(num_groups_x, num_groups_y, num_groups_z, group_size_x, &
        group_size_y, group_size_z)
      integer(4), intent(in) :: num_groups_x, num_groups_y, num_groups_z, group_size_x, &
        group_size_y, group_size_z
    end subroutine
    subroutine fglDispatchComputeIndirect(indirect)
      integer(8), intent(in) :: indirect
    end subroutine
    subroutine fglDrawArrays(mode, first, count)
      integer(4), intent(in) :: mode, first, count
    end subroutine
    subroutine fglDrawArraysEXT(mode, first, count)
      integer(4), intent(in) :: mode, first, count
    end subroutine
    subroutine fglDrawArraysIndirect(mode, indirect)
      integer(4), intent(in) :: mode
      integer(1), dimension(*), intent(in), target :: indirect
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indirect
    end subroutine
    subroutine fglDrawArraysInstanced(mode, first, count, instancecount)
      integer(4), intent(in) :: mode, first, count, instancecount
    end subroutine
    subroutine fglDrawArraysInstancedANGLE(mode, first, count, primcount)
      integer(4), intent(in) :: mode, first, count, primcount
    end subroutine
    subroutine fglDrawArraysInstancedARB(mode, first, count, primcount)
      integer(4), intent(in) :: mode, first, count, primcount
    end subroutine
    subroutine fglDrawArraysInstancedBaseInstance(mode, first, count, instancecount, &
        baseinstance)
      integer(4), intent(in) :: mode, first, count, instancecount, &
        baseinstance
    end subroutine
    subroutine fglDrawArraysInstancedBaseInstanceEXT(mode, first, count, instancecount, &
        baseinstance)
      integer(4), intent(in) :: mode, first, count, instancecount, &
        baseinstance
    end subroutine
    subroutine fglDrawArraysInstancedEXT(mode, start, count, primcount)
      integer(4), intent(in) :: mode, start, count, primcount
    end subroutine
    subroutine fglDrawArraysInstancedNV(mode, first, count, primcount)
      integer(4), intent(in) :: mode, first, count, primcount
    end subroutine
    subroutine fglDrawBuffer(buf)
      integer(4), intent(in) :: buf
    end subroutine
    subroutine fglDrawBuffers(n, bufs)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: bufs
    end subroutine
    subroutine fglDrawBuffersARB(n, bufs)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: bufs
    end subroutine
    subroutine fglDrawBuffersATI(n, bufs)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: bufs
    end subroutine
    subroutine fglDrawBuffersEXT(n, bufs)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: bufs
    end subroutine
    subroutine fglDrawBuffersIndexedEXT(n, location, indices)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: location, indices
    end subroutine
    subroutine fglDrawBuffersNV(n, bufs)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: bufs
    end subroutine
    subroutine fglDrawCommandsAddressNV(primitiveMode, indirects, sizes, count)
      integer(4), intent(in) :: primitiveMode
      integer(8), dimension(*), intent(in) :: indirects
      integer(4), dimension(*), intent(in) :: sizes
      integer(4), intent(in) :: count
    end subroutine
    subroutine fglDrawCommandsNV(primitiveMode, buffer, indirects, sizes, &
        count)
      integer(4), intent(in) :: primitiveMode, buffer
      integer(8), dimension(*), intent(in) :: indirects
      integer(4), dimension(*), intent(in) :: sizes
      integer(4), intent(in) :: count
    end subroutine
    subroutine fglDrawCommandsStatesAddressNV(indirects, sizes, states, fbos, &
        count)
      integer(8), dimension(*), intent(in) :: indirects
      integer(4), dimension(*), intent(in) :: sizes, states, fbos
      integer(4), intent(in) :: count
    end subroutine
    subroutine fglDrawCommandsStatesNV(buffer, indirects, sizes, states, &
        fbos, count)
      integer(4), intent(in) :: buffer
      integer(8), dimension(*), intent(in) :: indirects
      integer(4), dimension(*), intent(in) :: sizes, states, fbos
      integer(4), intent(in) :: count
    end subroutine
    subroutine fglDrawElementArrayAPPLE(mode, first, count)
      integer(4), intent(in) :: mode, first, count
    end subroutine
    subroutine fglDrawElementArrayATI(mode, count)
      integer(4), intent(in) :: mode, count
    end subroutine
    subroutine fglDrawElements(mode, count, type, indices)
      integer(4), intent(in) :: mode, count, type
      integer(1), dimension(*), intent(in), target :: indices
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawElementsBaseVertex(mode, count, type, indices, &
        basevertex)
      integer(4), intent(in) :: mode, count, type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: basevertex
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawElementsBaseVertexEXT(mode, count, type, indices, &
        basevertex)
      integer(4), intent(in) :: mode, count, type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: basevertex
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawElementsBaseVertexOES(mode, count, type, indices, &
        basevertex)
      integer(4), intent(in) :: mode, count, type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: basevertex
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawElementsIndirect(mode, type, indirect)
      integer(4), intent(in) :: mode, type
      integer(1), dimension(*), intent(in), target :: indirect
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indirect
    end subroutine
    subroutine fglDrawElementsInstanced(mode, count, type, indices, &
        instancecount)
      integer(4), intent(in) :: mode, count, type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: instancecount
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawElementsInstancedANGLE(mode, count, type, indices, &
        primcount)
      integer(4), intent(in) :: mode, count, type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: primcount
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawElementsInstancedARB(mode, count, type, indices, &
        primcount)
      integer(4), intent(in) :: mode, count, type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: primcount
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawElementsInstancedBaseInstance(mode, count, type, indices, &
        instancecount, baseinstance)
      integer(4), intent(in) :: mode, count, type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: instancecount, baseinstance
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawElementsInstancedBaseInstanceEXT(mode, count, type, indices, &
        instancecount, baseinstance)
      integer(4), intent(in) :: mode, count, type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: instancecount, baseinstance
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawElementsInstancedBaseVertex(mode, count, type, indices, &
        instancecount, basevertex)
      integer(4), intent(in) :: mode, count, type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: instancecount, basevertex
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawElementsInstancedBaseVertexBaseInstance(mode, count, type, indices, &
        instancecount, basevertex, baseinstance)
      integer(4), intent(in) :: mode, count, type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: instancecount, basevertex, baseinstance
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawElementsInstancedBaseVertexBaseInstanceEXT(mode, count, type, indices, &
        instancecount, basevertex, baseinstance)
      integer(4), intent(in) :: mode, count, type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: instancecount, basevertex, baseinstance
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawElementsInstancedBaseVertexEXT(mode, count, type, indices, &
        instancecount, basevertex)
      integer(4), intent(in) :: mode, count, type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: instancecount, basevertex
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawElementsInstancedBaseVertexOES(mode, count, type, indices, &
        instancecount, basevertex)
      integer(4), intent(in) :: mode, count, type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: instancecount, basevertex
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawElementsInstancedEXT(mode, count, type, indices, &
        primcount)
      integer(4), intent(in) :: mode, count, type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: primcount
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawElementsInstancedNV(mode, count, type, indices, &
        primcount)
      integer(4), intent(in) :: mode, count, type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: primcount
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawMeshArraysSUN(mode, first, count, width)
      integer(4), intent(in) :: mode, first, count, width
    end subroutine
    subroutine fglDrawMeshNV()
    end subroutine
    subroutine fglDrawMeshTasksIndirectNV(indirect)
      integer(8), intent(in) :: indirect
    end subroutine
    subroutine fglDrawMeshTasksNV(first, count)
      integer(4), intent(in) :: first, count
    end subroutine
    subroutine fglDrawPixels(width, height, format, type, &
        pixels)
      integer(4), intent(in) :: width, height, format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglDrawRangeElementArrayAPPLE(mode, start, end, first, &
        count)
      integer(4), intent(in) :: mode, start, end, first, &
        count
    end subroutine
    subroutine fglDrawRangeElementArrayATI(mode, start, end, count)
      integer(4), intent(in) :: mode, start, end, count
    end subroutine
    subroutine fglDrawRangeElements(mode, start, end, count, &
        type, indices)
      integer(4), intent(in) :: mode, start, end, count, &
        type
      integer(1), dimension(*), intent(in), target :: indices
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawRangeElementsBaseVertex(mode, start, end, count, &
        type, indices, basevertex)
      integer(4), intent(in) :: mode, start, end, count, &
        type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: basevertex
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawRangeElementsBaseVertexEXT(mode, start, end, count, &
        type, indices, basevertex)
      integer(4), intent(in) :: mode, start, end, count, &
        type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: basevertex
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawRangeElementsBaseVertexOES(mode, start, end, count, &
        type, indices, basevertex)
      integer(4), intent(in) :: mode, start, end, count, &
        type
      integer(1), dimension(*), intent(in), target :: indices
      integer(4), intent(in) :: basevertex
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawRangeElementsEXT(mode, start, end, count, &
        type, indices)
      integer(4), intent(in) :: mode, start, end, count, &
        type
      integer(1), dimension(*), intent(in), target :: indices
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indices
    end subroutine
    subroutine fglDrawTexfOES(x, y, z, width, &
        height)
      real(4), intent(in) :: x, y, z, width, &
        height
    end subroutine
    subroutine fglDrawTexfvOES(coords)
      real(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglDrawTexiOES(x, y, z, width, &
        height)
      integer(4), intent(in) :: x, y, z, width, &
        height
    end subroutine
    subroutine fglDrawTexivOES(coords)
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglDrawTexsOES(x, y, z, width, &
        height)
      integer(4), intent(in) :: x, y, z, width, &
        height
    end subroutine
    subroutine fglDrawTexsvOES(coords)
      integer(2), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglDrawTextureNV(texture, sampler, x0, y0, &
        x1, y1, z, s0, &
        t0, s1, t1)
      integer(4), intent(in) :: texture, sampler
      real(4), intent(in) :: x0, y0, x1, y1, &
        z, s0, t0, s1, &
        t1
    end subroutine
    subroutine fglDrawTexxOES(x, y, z, width, &
        height)
      integer(4), intent(in) :: x, y, z, width, &
        height
    end subroutine
    subroutine fglDrawTexxvOES(coords)
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglDrawTransformFeedback(mode, id)
      integer(4), intent(in) :: mode, id
    end subroutine
    subroutine fglDrawTransformFeedbackEXT(mode, id)
      integer(4), intent(in) :: mode, id
    end subroutine
    subroutine fglDrawTransformFeedbackInstanced(mode, id, instancecount)
      integer(4), intent(in) :: mode, id, instancecount
    end subroutine
    subroutine fglDrawTransformFeedbackInstancedEXT(mode, id, instancecount)
      integer(4), intent(in) :: mode, id, instancecount
    end subroutine
    subroutine fglDrawTransformFeedbackNV(mode, id)
      integer(4), intent(in) :: mode, id
    end subroutine
    subroutine fglDrawTransformFeedbackStream(mode, id, stream)
      integer(4), intent(in) :: mode, id, stream
    end subroutine
    subroutine fglDrawTransformFeedbackStreamInstanced(mode, id, stream, instancecount)
      integer(4), intent(in) :: mode, id, stream, instancecount
    end subroutine
    subroutine fglDrawVkImageNV(vkImage, sampler, x0, y0, &
        x1, y1, z, s0, &
        t0, s1, t1)
      integer(8), intent(in) :: vkImage
      integer(4), intent(in) :: sampler
      real(4), intent(in) :: x0, y0, x1, y1, &
        z, s0, t0, s1, &
        t1
    end subroutine
    subroutine fglEGLImageTargetRenderbufferStorageOES(target, image)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: image
    end subroutine
    subroutine fglEGLImageTargetTexStorageEXT(target, image, attrib_list)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: image
      integer(4), dimension(*), intent(in) :: attrib_list
    end subroutine
    subroutine fglEGLImageTargetTexture2DOES(target, image)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: image
    end subroutine
    subroutine fglEGLImageTargetTextureStorageEXT(texture, image, attrib_list)
      integer(4), intent(in) :: texture
      integer(8), intent(in) :: image
      integer(4), dimension(*), intent(in) :: attrib_list
    end subroutine
    subroutine fglEdgeFlag(flag)
      logical, intent(in) :: flag
    end subroutine
    subroutine fglEdgeFlagFormatNV(stride)
      integer(4), intent(in) :: stride
    end subroutine
    subroutine fglEdgeFlagPointer(stride, pointer)
      integer(4), intent(in) :: stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglEdgeFlagPointerEXT(stride, count, pointer)
      integer(4), intent(in) :: stride, count
      logical(1), dimension(*), intent(in) :: pointer
    end subroutine
    subroutine fglEdgeFlagPointerListIBM(stride, pointer, ptrstride)
      integer(4), intent(in) :: stride
      integer(8), dimension(*), intent(in) :: pointer
      integer(4), intent(in) :: ptrstride
    end subroutine
    subroutine fglEdgeFlagv(flag)
      logical(1), dimension(*), intent(in) :: flag
    end subroutine
    subroutine fglElementPointerAPPLE(type, pointer)
      integer(4), intent(in) :: type
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglElementPointerATI(type, pointer)
      integer(4), intent(in) :: type
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglEnable(cap)
      integer(4), intent(in) :: cap
    end subroutine
    subroutine fglEnableClientState(array)
      integer(4), intent(in) :: array
    end subroutine
    subroutine fglEnableClientStateIndexedEXT(array, index)
      integer(4), intent(in) :: array, index
    end subroutine
    subroutine fglEnableClientStateiEXT(array, index)
      integer(4), intent(in) :: array, index
    end subroutine
    subroutine fglEnableDriverControlQCOM(driverControl)
      integer(4), intent(in) :: driverControl
    end subroutine
    subroutine fglEnableIndexedEXT(target, index)
      integer(4), intent(in) :: target, index
    end subroutine
    subroutine fglEnableVariantClientStateEXT(id)
      integer(4), intent(in) :: id
    end subroutine
    subroutine fglEnableVertexArrayAttrib(vaobj, index)
      integer(4), intent(in) :: vaobj, index
    end subroutine
    subroutine fglEnableVertexArrayAttribEXT(vaobj, index)
      integer(4), intent(in) :: vaobj, index
    end subroutine
    subroutine fglEnableVertexArrayEXT(vaobj, array)
      integer(4), intent(in) :: vaobj, array
    end subroutine
    subroutine fglEnableVertexAttribAPPLE(index, pname)
      integer(4), intent(in) :: index, pname
    end subroutine
    subroutine fglEnableVertexAttribArray(index)
      integer(4), intent(in) :: index
    end subroutine
    subroutine fglEnableVertexAttribArrayARB(index)
      integer(4), intent(in) :: index
    end subroutine
    subroutine fglEnablei(target, index)
      integer(4), intent(in) :: target, index
    end subroutine
    subroutine fglEnableiEXT(target, index)
      integer(4), intent(in) :: target, index
    end subroutine
    subroutine fglEnableiNV(target, index)
      integer(4), intent(in) :: target, index
    end subroutine
    subroutine fglEnableiOES(target, index)
      integer(4), intent(in) :: target, index
    end subroutine
    subroutine fglEnd()
    end subroutine
    subroutine fglEndConditionalRender()
    end subroutine
    subroutine fglEndConditionalRenderNV()
    end subroutine
    subroutine fglEndConditionalRenderNVX()
    end subroutine
    subroutine fglEndFragmentShaderATI()
    end subroutine
    subroutine fglEndList()
    end subroutine
    subroutine fglEndOcclusionQueryNV()
    end subroutine
    subroutine fglEndPerfMonitorAMD(monitor)
      integer(4), intent(in) :: monitor
    end subroutine
    subroutine fglEndPerfQueryINTEL(queryHandle)
      integer(4), intent(in) :: queryHandle
    end subroutine
    subroutine fglEndQuery(target)
      integer(4), intent(in) :: target
    end subroutine
    subroutine fglEndQueryARB(target)
      integer(4), intent(in) :: target
    end subroutine
    subroutine fglEndQueryEXT(target)
      integer(4), intent(in) :: target
    end subroutine
    subroutine fglEndQueryIndexed(target, index)
      integer(4), intent(in) :: target, index
    end subroutine
    subroutine fglEndTilingQCOM(preserveMask)
      integer(4), intent(in) :: preserveMask
    end subroutine
    subroutine fglEndTransformFeedback()
    end subroutine
    subroutine fglEndTransformFeedbackEXT()
    end subroutine
    subroutine fglEndTransformFeedbackNV()
    end subroutine
    subroutine fglEndVertexShaderEXT()
    end subroutine
    subroutine fglEndVideoCaptureNV(video_capture_slot)
      integer(4), intent(in) :: video_capture_slot
    end subroutine
    subroutine fglEvalCoord1d(u)
      real(8), intent(in) :: u
    end subroutine
    subroutine fglEvalCoord1dv(u)
      real(8), dimension(*), intent(in) :: u
    end subroutine
    subroutine fglEvalCoord1f(u)
      real(4), intent(in) :: u
    end subroutine
    subroutine fglEvalCoord1fv(u)
      real(4), dimension(*), intent(in) :: u
    end subroutine
    subroutine fglEvalCoord1xOES(u)
      integer(4), intent(in) :: u
    end subroutine
    subroutine fglEvalCoord1xvOES(coords)
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglEvalCoord2d(u, v)
      real(8), intent(in) :: u, v
    end subroutine
    subroutine fglEvalCoord2dv(u)
      real(8), dimension(*), intent(in) :: u
    end subroutine
    subroutine fglEvalCoord2f(u, v)
      real(4), intent(in) :: u, v
    end subroutine
    subroutine fglEvalCoord2fv(u)
      real(4), dimension(*), intent(in) :: u
    end subroutine
    subroutine fglEvalCoord2xOES(u, v)
      integer(4), intent(in) :: u, v
    end subroutine
    subroutine fglEvalCoord2xvOES(coords)
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglEvalMapsNV(target, mode)
      integer(4), intent(in) :: target, mode
    end subroutine
    subroutine fglEvalMesh1(mode, i1, i2)
      integer(4), intent(in) :: mode, i1, i2
    end subroutine
    subroutine fglEvalMesh2(mode, i1, i2, j1, &
        j2)
      integer(4), intent(in) :: mode, i1, i2, j1, &
        j2
    end subroutine
    subroutine fglEvalPoint1(i)
      integer(4), intent(in) :: i
    end subroutine
    subroutine fglEvalPoint2(i, j)
      integer(4), intent(in) :: i, j
    end subroutine
    subroutine fglEvaluateDepthValuesARB()
    end subroutine
    subroutine fglExecuteProgramNV(target, id, params)
      integer(4), intent(in) :: target, id
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglExtGetBufferPointervQCOM(target, params)
      integer(4), intent(in) :: target
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglExtGetBuffersQCOM(buffers, maxBuffers, numBuffers)
      integer(4), dimension(*) :: buffers
      integer(4), intent(in) :: maxBuffers
      integer(4), dimension(*) :: numBuffers
    end subroutine
    subroutine fglExtGetFramebuffersQCOM(framebuffers, maxFramebuffers, numFramebuffers)
      integer(4), dimension(*) :: framebuffers
      integer(4), intent(in) :: maxFramebuffers
      integer(4), dimension(*) :: numFramebuffers
    end subroutine
    subroutine fglExtGetProgramBinarySourceQCOM(program, shadertype, source, length)
      integer(4), intent(in) :: program, shadertype
      character(*) :: source
      integer(4), dimension(*) :: length
    end subroutine
    subroutine fglExtGetProgramsQCOM(programs, maxPrograms, numPrograms)
      integer(4), dimension(*) :: programs
      integer(4), intent(in) :: maxPrograms
      integer(4), dimension(*) :: numPrograms
    end subroutine
    subroutine fglExtGetRenderbuffersQCOM(renderbuffers, maxRenderbuffers, numRenderbuffers)
      integer(4), dimension(*) :: renderbuffers
      integer(4), intent(in) :: maxRenderbuffers
      integer(4), dimension(*) :: numRenderbuffers
    end subroutine
    subroutine fglExtGetShadersQCOM(shaders, maxShaders, numShaders)
      integer(4), dimension(*) :: shaders
      integer(4), intent(in) :: maxShaders
      integer(4), dimension(*) :: numShaders
    end subroutine
    subroutine fglExtGetTexLevelParameterivQCOM(texture, face, level, pname, &
        params)
      integer(4), intent(in) :: texture, face, level, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglExtGetTexSubImageQCOM(target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type, texels)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type
      integer(1), dimension(*), target :: texels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: texels
    end subroutine
    subroutine fglExtGetTexturesQCOM(textures, maxTextures, numTextures)
      integer(4), dimension(*) :: textures
      integer(4), intent(in) :: maxTextures
      integer(4), dimension(*) :: numTextures
    end subroutine
    logical function fglExtIsProgramBinaryQCOM(program)
      integer(4), intent(in) :: program
    end function
    subroutine fglExtTexObjectStateOverrideiQCOM(target, pname, param)
      integer(4), intent(in) :: target, pname, param
    end subroutine
    subroutine fglExtractComponentEXT(res, src, num)
      integer(4), intent(in) :: res, src, num
    end subroutine
    subroutine fglFeedbackBuffer(size, type, buffer)
      integer(4), intent(in) :: size, type
      real(4), dimension(*), target :: buffer
    end subroutine
    subroutine fglFeedbackBufferxOES(n, type, buffer)
      integer(4), intent(in) :: n, type
      integer(4), dimension(*), intent(in) :: buffer
    end subroutine
    integer(8) function fglFenceSync(condition, flags)
      integer(4), intent(in) :: condition, flags
    end function
    integer(8) function fglFenceSyncAPPLE(condition, flags)
      integer(4), intent(in) :: condition, flags
    end function
    subroutine fglFenceValueuiNVX()
    end subroutine
    subroutine fglFinalCombinerInputNV(variable, input, mapping, componentUsage)
      integer(4), intent(in) :: variable, input, mapping, componentUsage
    end subroutine
    subroutine fglFinish()
    end subroutine
    integer(4) function fglFinishAsyncSGIX(markerp)
      integer(4), dimension(*) :: markerp
    end function
    subroutine fglFinishFenceAPPLE(fence)
      integer(4), intent(in) :: fence
    end subroutine
    subroutine fglFinishFenceNV(fence)
      integer(4), intent(in) :: fence
    end subroutine
    subroutine fglFinishObjectAPPLE(object, name)
      integer(4), intent(in) :: object, name
    end subroutine
    subroutine fglFinishTextureSUNX()
    end subroutine
    subroutine fglFlush()
    end subroutine
    subroutine fglFlushMappedBufferRange(target, offset, length)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: offset, length
    end subroutine
    subroutine fglFlushMappedBufferRangeAPPLE(target, offset, size)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: offset, size
    end subroutine
    subroutine fglFlushMappedBufferRangeEXT(target, offset, length)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: offset, length
    end subroutine
    subroutine fglFlushMappedNamedBufferRange(buffer, offset, length)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: offset, length
    end subroutine
    subroutine fglFlushMappedNamedBufferRangeEXT(buffer, offset, length)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: offset, length
    end subroutine
    subroutine fglFlushPixelDataRangeNV(target)
      integer(4), intent(in) :: target
    end subroutine
    subroutine fglFlushRasterSGIX()
    end subroutine
    subroutine fglFlushStaticDataIBM(target)
      integer(4), intent(in) :: target
    end subroutine
    subroutine fglFlushVertexArrayRangeAPPLE(length, pointer)
      integer(4), intent(in) :: length
      integer(1), dimension(*), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglFlushVertexArrayRangeNV()
    end subroutine
    subroutine fglFogCoordFormatNV(type, stride)
      integer(4), intent(in) :: type, stride
    end subroutine
    subroutine fglFogCoordPointer(type, stride, pointer)
      integer(4), intent(in) :: type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglFogCoordPointerEXT(type, stride, pointer)
      integer(4), intent(in) :: type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglFogCoordPointerListIBM(type, stride, pointer, ptrstride)
      integer(4), intent(in) :: type, stride
      integer(8), dimension(*), intent(in) :: pointer
      integer(4), intent(in) :: ptrstride
    end subroutine
    subroutine fglFogCoordd(coord)
      real(8), intent(in) :: coord
    end subroutine
    subroutine fglFogCoorddEXT(coord)
      real(8), intent(in) :: coord
    end subroutine
    subroutine fglFogCoorddv(coord)
      real(8), dimension(*), intent(in) :: coord
    end subroutine
    subroutine fglFogCoorddvEXT(coord)
      real(8), dimension(*), intent(in) :: coord
    end subroutine
    subroutine fglFogCoordf(coord)
      real(4), intent(in) :: coord
    end subroutine
    subroutine fglFogCoordfEXT(coord)
      real(4), intent(in) :: coord
    end subroutine
    subroutine fglFogCoordfv(coord)
      real(4), dimension(*), intent(in) :: coord
    end subroutine
    subroutine fglFogCoordfvEXT(coord)
      real(4), dimension(*), intent(in) :: coord
    end subroutine
    subroutine fglFogCoordhNV(fog)
      integer(4), intent(in) :: fog
    end subroutine
    subroutine fglFogCoordhvNV(fog)
      integer(2), dimension(*), intent(in) :: fog
    end subroutine
    subroutine fglFogFuncSGIS(n, points)
      integer(4), intent(in) :: n
      real(4), dimension(*), intent(in) :: points
    end subroutine
    subroutine fglFogf(pname, param)
      integer(4), intent(in) :: pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglFogfv(pname, params)
      integer(4), intent(in) :: pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglFogi(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglFogiv(pname, params)
      integer(4), intent(in) :: pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglFogx(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglFogxOES(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglFogxv(pname, param)
      integer(4), intent(in) :: pname
      integer(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglFogxvOES(pname, param)
      integer(4), intent(in) :: pname
      integer(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglFragmentColorMaterialSGIX(face, mode)
      integer(4), intent(in) :: face, mode
    end subroutine
    subroutine fglFragmentCoverageColorNV(color)
      integer(4), intent(in) :: color
    end subroutine
    subroutine fglFragmentLightModelfSGIX(pname, param)
      integer(4), intent(in) :: pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglFragmentLightModelfvSGIX(pname, params)
      integer(4), intent(in) :: pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglFragmentLightModeliSGIX(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglFragmentLightModelivSGIX(pname, params)
      integer(4), intent(in) :: pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglFragmentLightfSGIX(light, pname, param)
      integer(4), intent(in) :: light, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglFragmentLightfvSGIX(light, pname, params)
      integer(4), intent(in) :: light, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglFragmentLightiSGIX(light, pname, param)
      integer(4), intent(in) :: light, pname, param
    end subroutine
    subroutine fglFragmentLightivSGIX(light, pname, params)
      integer(4), intent(in) :: light, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglFragmentMaterialfSGIX(face, pname, param)
      integer(4), intent(in) :: face, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglFragmentMaterialfvSGIX(face, pname, params)
      integer(4), intent(in) :: face, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglFragmentMaterialiSGIX(face, pname, param)
      integer(4), intent(in) :: face, pname, param
    end subroutine
    subroutine fglFragmentMaterialivSGIX(face, pname, params)
      integer(4), intent(in) :: face, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglFrameTerminatorGREMEDY()
    end subroutine
    subroutine fglFrameZoomSGIX(factor)
      integer(4), intent(in) :: factor
    end subroutine
    subroutine fglFramebufferDrawBufferEXT(framebuffer, mode)
      integer(4), intent(in) :: framebuffer, mode
    end subroutine
    subroutine fglFramebufferDrawBuffersEXT(framebuffer, n, bufs)
      integer(4), intent(in) :: framebuffer, n
      integer(4), dimension(*), intent(in) :: bufs
    end subroutine
    subroutine fglFramebufferFetchBarrierEXT()
    end subroutine
    subroutine fglFramebufferFetchBarrierQCOM()
    end subroutine
    subroutine fglFramebufferFoveationConfigQCOM(framebuffer, numLayers, focalPointsPerLayer, requestedFeatures, &
        providedFeatures)
      integer(4), intent(in) :: framebuffer, numLayers, focalPointsPerLayer, requestedFeatures
      integer(4), dimension(*) :: providedFeatures
    end subroutine
    subroutine fglFramebufferFoveationParametersQCOM(framebuffer, layer, focalPoint, focalX, &
        focalY, gainX, gainY, foveaArea)
      integer(4), intent(in) :: framebuffer, layer, focalPoint
      real(4), intent(in) :: focalX, focalY, gainX, gainY, &
        foveaArea
    end subroutine
    subroutine fglFramebufferParameteri(target, pname, param)
      integer(4), intent(in) :: target, pname, param
    end subroutine
    subroutine fglFramebufferParameteriMESA(target, pname, param)
      integer(4), intent(in) :: target, pname, param
    end subroutine
    subroutine fglFramebufferPixelLocalStorageSizeEXT(target, size)
      integer(4), intent(in) :: target, size
    end subroutine
    subroutine fglFramebufferReadBufferEXT(framebuffer, mode)
      integer(4), intent(in) :: framebuffer, mode
    end subroutine
    subroutine fglFramebufferRenderbuffer(target, attachment, renderbuffertarget, renderbuffer)
      integer(4), intent(in) :: target, attachment, renderbuffertarget, renderbuffer
    end subroutine
    subroutine fglFramebufferRenderbufferEXT(target, attachment, renderbuffertarget, renderbuffer)
      integer(4), intent(in) :: target, attachment, renderbuffertarget, renderbuffer
    end subroutine
    subroutine fglFramebufferRenderbufferOES(target, attachment, renderbuffertarget, renderbuffer)
      integer(4), intent(in) :: target, attachment, renderbuffertarget, renderbuffer
    end subroutine
    subroutine fglFramebufferSampleLocationsfvARB(target, start, count, v)
      integer(4), intent(in) :: target, start, count
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglFramebufferSampleLocationsfvNV(target, start, count, v)
      integer(4), intent(in) :: target, start, count
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglFramebufferSamplePositionsfvAMD(target, numsamples, pixelindex, values)
      integer(4), intent(in) :: target, numsamples, pixelindex
      real(4), dimension(*), intent(in) :: values
    end subroutine
    subroutine fglFramebufferTexture(target, attachment, texture, level)
      integer(4), intent(in) :: target, attachment, texture, level
    end subroutine
    subroutine fglFramebufferTexture1D(target, attachment, textarget, texture, &
        level)
      integer(4), intent(in) :: target, attachment, textarget, texture, &
        level
    end subroutine
    subroutine fglFramebufferTexture1DEXT(target, attachment, textarget, texture, &
        level)
      integer(4), intent(in) :: target, attachment, textarget, texture, &
        level
    end subroutine
    subroutine fglFramebufferTexture2D(target, attachment, textarget, texture, &
        level)
      integer(4), intent(in) :: target, attachment, textarget, texture, &
        level
    end subroutine
    subroutine fglFramebufferTexture2DDownsampleIMG(target, attachment, textarget, texture, &
        level, xscale, yscale)
      integer(4), intent(in) :: target, attachment, textarget, texture, &
        level, xscale, yscale
    end subroutine
    subroutine fglFramebufferTexture2DEXT(target, attachment, textarget, texture, &
        level)
      integer(4), intent(in) :: target, attachment, textarget, texture, &
        level
    end subroutine
    subroutine fglFramebufferTexture2DMultisampleEXT(target, attachment, textarget, texture, &
        level, samples)
      integer(4), intent(in) :: target, attachment, textarget, texture, &
        level, samples
    end subroutine
    subroutine fglFramebufferTexture2DMultisampleIMG(target, attachment, textarget, texture, &
        level, samples)
      integer(4), intent(in) :: target, attachment, textarget, texture, &
        level, samples
    end subroutine
    subroutine fglFramebufferTexture2DOES(target, attachment, textarget, texture, &
        level)
      integer(4), intent(in) :: target, attachment, textarget, texture, &
        level
    end subroutine
    subroutine fglFramebufferTexture3D(target, attachment, textarget, texture, &
        level, zoffset)
      integer(4), intent(in) :: target, attachment, textarget, texture, &
        level, zoffset
    end subroutine
    subroutine fglFramebufferTexture3DEXT(target, attachment, textarget, texture, &
        level, zoffset)
      integer(4), intent(in) :: target, attachment, textarget, texture, &
        level, zoffset
    end subroutine
    subroutine fglFramebufferTexture3DOES(target, attachment, textarget, texture, &
        level, zoffset)
      integer(4), intent(in) :: target, attachment, textarget, texture, &
        level, zoffset
    end subroutine
    subroutine fglFramebufferTextureARB(target, attachment, texture, level)
      integer(4), intent(in) :: target, attachment, texture, level
    end subroutine
    subroutine fglFramebufferTextureEXT(target, attachment, texture, level)
      integer(4), intent(in) :: target, attachment, texture, level
    end subroutine
    subroutine fglFramebufferTextureFaceARB(target, attachment, texture, level, &
        face)
      integer(4), intent(in) :: target, attachment, texture, level, &
        face
    end subroutine
    subroutine fglFramebufferTextureFaceEXT(target, attachment, texture, level, &
        face)
      integer(4), intent(in) :: target, attachment, texture, level, &
        face
    end subroutine
    subroutine fglFramebufferTextureLayer(target, attachment, texture, level, &
        layer)
      integer(4), intent(in) :: target, attachment, texture, level, &
        layer
    end subroutine
    subroutine fglFramebufferTextureLayerARB(target, attachment, texture, level, &
        layer)
      integer(4), intent(in) :: target, attachment, texture, level, &
        layer
    end subroutine
    subroutine fglFramebufferTextureLayerDownsampleIMG(target, attachment, texture, level, &
        layer, xscale, yscale)
      integer(4), intent(in) :: target, attachment, texture, level, &
        layer, xscale, yscale
    end subroutine
    subroutine fglFramebufferTextureLayerEXT(target, attachment, texture, level, &
        layer)
      integer(4), intent(in) :: target, attachment, texture, level, &
        layer
    end subroutine
    subroutine fglFramebufferTextureLayerNV(target, attachment, texture, level, &
        layer)
      integer(4), intent(in) :: target, attachment, texture, level, &
        layer
    end subroutine
    subroutine fglFramebufferTextureMultisampleMultiviewOVR(target, attachment, texture, level, &
        samples, baseViewIndex, numViews)
      integer(4), intent(in) :: target, attachment, texture, level, &
        samples, baseViewIndex, numViews
    end subroutine
    subroutine fglFramebufferTextureMultiviewOVR(target, attachment, texture, level, &
        baseViewIndex, numViews)
      integer(4), intent(in) :: target, attachment, texture, level, &
        baseViewIndex, numViews
    end subroutine
    subroutine fglFramebufferTextureOES(target, attachment, texture, level)
      integer(4), intent(in) :: target, attachment, texture, level
    end subroutine
    subroutine fglFreeObjectBufferATI(buffer)
      integer(4), intent(in) :: buffer
    end subroutine
    subroutine fglFrontFace(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglFrustum(left, right, bottom, top, &
        zNear, zFar)
      real(8), intent(in) :: left, right, bottom, top, &
        zNear, zFar
    end subroutine
    subroutine fglFrustumf(l, r, b, t, &
        n, f)
      real(4), intent(in) :: l, r, b, t, &
        n, f
    end subroutine
    subroutine fglFrustumfOES(l, r, b, t, &
        n, f)
      real(4), intent(in) :: l, r, b, t, &
        n, f
    end subroutine
    subroutine fglFrustumx(l, r, b, t, &
        n, f)
      integer(4), intent(in) :: l, r, b, t, &
        n, f
    end subroutine
    subroutine fglFrustumxOES(l, r, b, t, &
        n, f)
      integer(4), intent(in) :: l, r, b, t, &
        n, f
    end subroutine
    integer(4) function fglGenAsyncMarkersSGIX(range)
      integer(4), intent(in) :: range
    end function
    subroutine fglGenBuffers(n, buffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: buffers
    end subroutine
    subroutine fglGenBuffersARB(n, buffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: buffers
    end subroutine
    subroutine fglGenFencesAPPLE(n, fences)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: fences
    end subroutine
    subroutine fglGenFencesNV(n, fences)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: fences
    end subroutine
    integer(4) function fglGenFragmentShadersATI(range)
      integer(4), intent(in) :: range
    end function
    subroutine fglGenFramebuffers(n, framebuffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: framebuffers
    end subroutine
    subroutine fglGenFramebuffersEXT(n, framebuffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: framebuffers
    end subroutine
    subroutine fglGenFramebuffersOES(n, framebuffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: framebuffers
    end subroutine
    integer(4) function fglGenLists(range)
      integer(4), intent(in) :: range
    end function
    subroutine fglGenNamesAMD(identifier, num, names)
      integer(4), intent(in) :: identifier, num
      integer(4), dimension(*) :: names
    end subroutine
    subroutine fglGenOcclusionQueriesNV(n, ids)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: ids
    end subroutine
    integer(4) function fglGenPathsNV(range)
      integer(4), intent(in) :: range
    end function
    subroutine fglGenPerfMonitorsAMD(n, monitors)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: monitors
    end subroutine
    subroutine fglGenProgramPipelines(n, pipelines)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: pipelines
    end subroutine
    subroutine fglGenProgramPipelinesEXT(n, pipelines)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: pipelines
    end subroutine
    subroutine fglGenProgramsARB(n, programs)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: programs
    end subroutine
    subroutine fglGenProgramsNV(n, programs)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: programs
    end subroutine
    subroutine fglGenQueries(n, ids)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: ids
    end subroutine
    subroutine fglGenQueriesARB(n, ids)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: ids
    end subroutine
    subroutine fglGenQueriesEXT(n, ids)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: ids
    end subroutine
    subroutine fglGenQueryResourceTagNV(n, tagIds)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: tagIds
    end subroutine
    subroutine fglGenRenderbuffers(n, renderbuffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: renderbuffers
    end subroutine
    subroutine fglGenRenderbuffersEXT(n, renderbuffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: renderbuffers
    end subroutine
    subroutine fglGenRenderbuffersOES(n, renderbuffers)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: renderbuffers
    end subroutine
    subroutine fglGenSamplers(count, samplers)
      integer(4), intent(in) :: count
      integer(4), dimension(*) :: samplers
    end subroutine
    subroutine fglGenSemaphoresEXT(n, semaphores)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: semaphores
    end subroutine
    integer(4) function fglGenSymbolsEXT(datatype, storagetype, range, components)
      integer(4), intent(in) :: datatype, storagetype, range, components
    end function
    subroutine fglGenTextures(n, textures)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: textures
    end subroutine
    subroutine fglGenTexturesEXT(n, textures)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: textures
    end subroutine
    subroutine fglGenTransformFeedbacks(n, ids)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: ids
    end subroutine
    subroutine fglGenTransformFeedbacksEXT(n, ids)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: ids
    end subroutine
    subroutine fglGenTransformFeedbacksNV(n, ids)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: ids
    end subroutine
    subroutine fglGenVertexArrays(n, arrays)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: arrays
    end subroutine
    subroutine fglGenVertexArraysAPPLE(n, arrays)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: arrays
    end subroutine
    subroutine fglGenVertexArraysOES(n, arrays)
      integer(4), intent(in) :: n
      integer(4), dimension(*) :: arrays
    end subroutine
    integer(4) function fglGenVertexShadersEXT(range)
      integer(4), intent(in) :: range
    end function
    subroutine fglGenerateMipmap(target)
      integer(4), intent(in) :: target
    end subroutine
    subroutine fglGenerateMipmapEXT(target)
      integer(4), intent(in) :: target
    end subroutine
    subroutine fglGenerateMipmapOES(target)
      integer(4), intent(in) :: target
    end subroutine
    subroutine fglGenerateMultiTexMipmapEXT(texunit, target)
      integer(4), intent(in) :: texunit, target
    end subroutine
    subroutine fglGenerateTextureMipmap(texture)
      integer(4), intent(in) :: texture
    end subroutine
    subroutine fglGenerateTextureMipmapEXT(texture, target)
      integer(4), intent(in) :: texture, target
    end subroutine
    subroutine fglGetActiveAtomicCounterBufferiv(program, bufferIndex, pname, params)
      integer(4), intent(in) :: program, bufferIndex, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetActiveAttrib(program, index, bufSize, length, &
        size, type, name)
      integer(4), intent(in) :: program, index, bufSize
      integer(4), dimension(*) :: length, size, type
      character(*) :: name
    end subroutine
    subroutine fglGetActiveAttribARB(programObj, index, maxLength, length, &
        size, type, name)
      integer(4), intent(in) :: programObj, index, maxLength
      integer(4), dimension(*) :: length, size, type
      character(*) :: name
    end subroutine
    subroutine fglGetActiveSubroutineName(program, shadertype, index, bufsize, &
        length, name)
      integer(4), intent(in) :: program, shadertype, index, bufsize
      integer(4), dimension(*) :: length
      character(*) :: name
    end subroutine
    subroutine fglGetActiveSubroutineUniformName(program, shadertype, index, bufsize, &
        length, name)
      integer(4), intent(in) :: program, shadertype, index, bufsize
      integer(4), dimension(*) :: length
      character(*) :: name
    end subroutine
    subroutine fglGetActiveSubroutineUniformiv(program, shadertype, index, pname, &
        values)
      integer(4), intent(in) :: program, shadertype, index, pname
      integer(4), dimension(*) :: values
    end subroutine
    subroutine fglGetActiveUniform(program, index, bufSize, length, &
        size, type, name)
      integer(4), intent(in) :: program, index, bufSize
      integer(4), dimension(*) :: length, size, type
      character(*) :: name
    end subroutine
    subroutine fglGetActiveUniformARB(programObj, index, maxLength, length, &
        size, type, name)
      integer(4), intent(in) :: programObj, index, maxLength
      integer(4), dimension(*) :: length, size, type
      character(*) :: name
    end subroutine
    subroutine fglGetActiveUniformBlockName(program, uniformBlockIndex, bufSize, length, &
        uniformBlockName)
      integer(4), intent(in) :: program, uniformBlockIndex, bufSize
      integer(4), dimension(*) :: length
      character(*) :: uniformBlockName
    end subroutine
    subroutine fglGetActiveUniformBlockiv(program, uniformBlockIndex, pname, params)
      integer(4), intent(in) :: program, uniformBlockIndex, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetActiveUniformName(program, uniformIndex, bufSize, length, &
        uniformName)
      integer(4), intent(in) :: program, uniformIndex, bufSize
      integer(4), dimension(*) :: length
      character(*) :: uniformName
    end subroutine
    subroutine fglGetActiveUniformsiv(program, uniformCount, uniformIndices, pname, &
        params)
      integer(4), intent(in) :: program, uniformCount
      integer(4), dimension(*), intent(in) :: uniformIndices
      integer(4), intent(in) :: pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetActiveVaryingNV(program, index, bufSize, length, &
        size, type, name)
      integer(4), intent(in) :: program, index, bufSize
      integer(4), dimension(*) :: length, size, type
      character(*) :: name
    end subroutine
    subroutine fglGetArrayObjectfvATI(array, pname, params)
      integer(4), intent(in) :: array, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetArrayObjectivATI(array, pname, params)
      integer(4), intent(in) :: array, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetAttachedObjectsARB(containerObj, maxCount, count, obj)
      integer(4), intent(in) :: containerObj, maxCount
      integer(4), dimension(*) :: count, obj
    end subroutine
    subroutine fglGetAttachedShaders(program, maxCount, count, shaders)
      integer(4), intent(in) :: program, maxCount
      integer(4), dimension(*) :: count, shaders
    end subroutine
    integer(4) function fglGetAttribLocation(program, name)
      integer(4), intent(in) :: program
      character(*), intent(in) :: name
    end function
    integer(4) function fglGetAttribLocationARB(programObj, name)
      integer(4), intent(in) :: programObj
      character(*), intent(in) :: name
    end function
    subroutine fglGetBooleanIndexedvEXT(target, index, data)
      integer(4), intent(in) :: target, index
      logical(1), dimension(*) :: data
    end subroutine
    subroutine fglGetBooleani_v(target, index, data)
      integer(4), intent(in) :: target, index
      logical(1), dimension(*) :: data
    end subroutine
    subroutine fglGetBooleanv(pname, data)
      integer(4), intent(in) :: pname
      logical(1), dimension(*) :: data
    end subroutine
    subroutine fglGetBufferParameteri64v(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetBufferParameteriv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetBufferParameterivARB(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetBufferParameterui64vNV(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetBufferPointerv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetBufferPointervARB(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetBufferPointervOES(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetBufferSubData(target, offset, size, data)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: offset, size
      integer(1), dimension(*), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglGetBufferSubDataARB(target, offset, size, data)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: offset, size
      integer(1), dimension(*), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglGetClipPlane(plane, equation)
      integer(4), intent(in) :: plane
      real(8), dimension(*) :: equation
    end subroutine
    subroutine fglGetClipPlanef(plane, equation)
      integer(4), intent(in) :: plane
      real(4), dimension(*) :: equation
    end subroutine
    subroutine fglGetClipPlanefOES(plane, equation)
      integer(4), intent(in) :: plane
      real(4), dimension(*) :: equation
    end subroutine
    subroutine fglGetClipPlanex(plane, equation)
      integer(4), intent(in) :: plane
      integer(4), dimension(*) :: equation
    end subroutine
    subroutine fglGetClipPlanexOES(plane, equation)
      integer(4), intent(in) :: plane
      integer(4), dimension(*) :: equation
    end subroutine
    subroutine fglGetColorTable(target, format, type, table)
      integer(4), intent(in) :: target, format, type
      integer(1), dimension(*), target :: table
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: table
    end subroutine
    subroutine fglGetColorTableEXT(target, format, type, data)
      integer(4), intent(in) :: target, format, type
      integer(1), dimension(*), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglGetColorTableParameterfv(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetColorTableParameterfvEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetColorTableParameterfvSGI(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetColorTableParameteriv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetColorTableParameterivEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetColorTableParameterivSGI(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetColorTableSGI(target, format, type, table)
      integer(4), intent(in) :: target, format, type
      integer(1), dimension(*), target :: table
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: table
    end subroutine
    subroutine fglGetCombinerInputParameterfvNV(stage, portion, variable, pname, &
        params)
      integer(4), intent(in) :: stage, portion, variable, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetCombinerInputParameterivNV(stage, portion, variable, pname, &
        params)
      integer(4), intent(in) :: stage, portion, variable, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetCombinerOutputParameterfvNV(stage, portion, pname, params)
      integer(4), intent(in) :: stage, portion, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetCombinerOutputParameterivNV(stage, portion, pname, params)
      integer(4), intent(in) :: stage, portion, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetCombinerStageParameterfvNV(stage, pname, params)
      integer(4), intent(in) :: stage, pname
      real(4), dimension(*) :: params
    end subroutine
    integer(4) function fglGetCommandHeaderNV(tokenID, size)
      integer(4), intent(in) :: tokenID, size
    end function
    subroutine fglGetCompressedMultiTexImageEXT(texunit, target, lod, img)
      integer(4), intent(in) :: texunit, target, lod
      integer(1), dimension(*), target :: img
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: img
    end subroutine
    subroutine fglGetCompressedTexImage(target, level, img)
      integer(4), intent(in) :: target, level
      integer(1), dimension(*), target :: img
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: img
    end subroutine
    subroutine fglGetCompressedTexImageARB(target, level, img)
      integer(4), intent(in) :: target, level
      integer(1), dimension(*), target :: img
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: img
    end subroutine
    subroutine fglGetCompressedTexImageNV(target, level, img)
      integer(4), intent(in) :: target, level
      integer(1), dimension(*), target :: img
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: img
    end subroutine
    subroutine fglGetCompressedTextureImage(texture, level, bufSize, pixels)
      integer(4), intent(in) :: texture, level, bufSize
      integer(1), dimension(*), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglGetCompressedTextureImageEXT(texture, target, lod, img)
      integer(4), intent(in) :: texture, target, lod
      integer(1), dimension(*), target :: img
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: img
    end subroutine
    subroutine fglGetCompressedTextureSubImage(texture, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        bufSize, pixels)
      integer(4), intent(in) :: texture, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        bufSize
      integer(1), dimension(*), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglGetConvolutionFilter(target, format, type, image)
      integer(4), intent(in) :: target, format, type
      integer(1), dimension(*), target :: image
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: image
    end subroutine
    subroutine fglGetConvolutionFilterEXT(target, format, type, image)
      integer(4), intent(in) :: target, format, type
      integer(1), dimension(*), target :: image
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: image
    end subroutine
    subroutine fglGetConvolutionParameterfv(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetConvolutionParameterfvEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetConvolutionParameteriv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetConvolutionParameterivEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetConvolutionParameterxvOES(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetCoverageModulationTableNV(bufsize, v)
      integer(4), intent(in) :: bufsize
      real(4), dimension(*) :: v
    end subroutine
    integer(4) function fglGetDebugMessageLog(count, bufSize, sources, types, &
        ids, severities, lengths, messageLog)
      integer(4), intent(in) :: count, bufSize
      integer(4), dimension(*) :: sources, types, ids, severities, &
        lengths
      character(*) :: messageLog
    end function
    integer(4) function fglGetDebugMessageLogAMD(count, bufsize, categories, severities, &
        ids, lengths, message)
      integer(4), intent(in) :: count, bufsize
      integer(4), dimension(*) :: categories, severities, ids, lengths
      character(*) :: message
    end function
    integer(4) function fglGetDebugMessageLogARB(count, bufSize, sources, types, &
        ids, severities, lengths, messageLog)
      integer(4), intent(in) :: count, bufSize
      integer(4), dimension(*) :: sources, types, ids, severities, &
        lengths
      character(*) :: messageLog
    end function
    integer(4) function fglGetDebugMessageLogKHR(count, bufSize, sources, types, &
        ids, severities, lengths, messageLog)
      integer(4), intent(in) :: count, bufSize
      integer(4), dimension(*) :: sources, types, ids, severities, &
        lengths
      character(*) :: messageLog
    end function
    integer(4) function fglGetDebugMessageLogOES(count, bufSize, sources, types, &
        ids, severities, lengths, messageLog)
      integer(4), intent(in) :: count, bufSize
      integer(4), dimension(*) :: sources, types, ids, severities, &
        lengths
      character(*) :: messageLog
    end function
    subroutine fglGetDetailTexFuncSGIS(target, points)
      integer(4), intent(in) :: target
      real(4), dimension(*) :: points
    end subroutine
    subroutine fglGetDoubleIndexedvEXT(target, index, data)
      integer(4), intent(in) :: target, index
      real(8), dimension(*) :: data
    end subroutine
    subroutine fglGetDoublei_v(target, index, data)
      integer(4), intent(in) :: target, index
      real(8), dimension(*) :: data
    end subroutine
    subroutine fglGetDoublei_vEXT(pname, index, params)
      integer(4), intent(in) :: pname, index
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetDoublev(pname, data)
      integer(4), intent(in) :: pname
      real(8), dimension(*) :: data
    end subroutine
    subroutine fglGetDriverControlStringQCOM(driverControl, bufSize, length, driverControlString)
      integer(4), intent(in) :: driverControl, bufSize
      integer(4), dimension(*) :: length
      character(*) :: driverControlString
    end subroutine
    subroutine fglGetDriverControlsQCOM(num, size, driverControls)
      integer(4), dimension(*) :: num
      integer(4), intent(in) :: size
      integer(4), dimension(*) :: driverControls
    end subroutine
    integer(4) function fglGetError()
    end function
    subroutine fglGetFenceivNV(fence, pname, params)
      integer(4), intent(in) :: fence, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetFinalCombinerInputParameterfvNV(variable, pname, params)
      integer(4), intent(in) :: variable, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetFinalCombinerInputParameterivNV(variable, pname, params)
      integer(4), intent(in) :: variable, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetFirstPerfQueryIdINTEL(queryId)
      integer(4), dimension(*) :: queryId
    end subroutine
    subroutine fglGetFixedv(pname, params)
      integer(4), intent(in) :: pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetFixedvOES(pname, params)
      integer(4), intent(in) :: pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetFloatIndexedvEXT(target, index, data)
      integer(4), intent(in) :: target, index
      real(4), dimension(*) :: data
    end subroutine
    subroutine fglGetFloati_v(target, index, data)
      integer(4), intent(in) :: target, index
      real(4), dimension(*) :: data
    end subroutine
    subroutine fglGetFloati_vEXT(pname, index, params)
      integer(4), intent(in) :: pname, index
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetFloati_vNV(target, index, data)
      integer(4), intent(in) :: target, index
      real(4), dimension(*) :: data
    end subroutine
    subroutine fglGetFloati_vOES(target, index, data)
      integer(4), intent(in) :: target, index
      real(4), dimension(*) :: data
    end subroutine
    subroutine fglGetFloatv(pname, data)
      integer(4), intent(in) :: pname
      real(4), dimension(*) :: data
    end subroutine
    subroutine fglGetFogFuncSGIS(points)
      real(4), dimension(*) :: points
    end subroutine
    integer(4) function fglGetFragDataIndex(program, name)
      integer(4), intent(in) :: program
      character(*), intent(in) :: name
    end function
    integer(4) function fglGetFragDataIndexEXT(program, name)
      integer(4), intent(in) :: program
      character(*), intent(in) :: name
    end function
    integer(4) function fglGetFragDataLocation(program, name)
      integer(4), intent(in) :: program
      character(*), intent(in) :: name
    end function
    integer(4) function fglGetFragDataLocationEXT(program, name)
      integer(4), intent(in) :: program
      character(*), intent(in) :: name
    end function
    subroutine fglGetFragmentLightfvSGIX(light, pname, params)
      integer(4), intent(in) :: light, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetFragmentLightivSGIX(light, pname, params)
      integer(4), intent(in) :: light, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetFragmentMaterialfvSGIX(face, pname, params)
      integer(4), intent(in) :: face, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetFragmentMaterialivSGIX(face, pname, params)
      integer(4), intent(in) :: face, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetFramebufferAttachmentParameteriv(target, attachment, pname, params)
      integer(4), intent(in) :: target, attachment, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetFramebufferAttachmentParameterivEXT(target, attachment, pname, params)
      integer(4), intent(in) :: target, attachment, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetFramebufferAttachmentParameterivOES(target, attachment, pname, params)
      integer(4), intent(in) :: target, attachment, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetFramebufferParameterfvAMD(target, pname, numsamples, pixelindex, &
        size, values)
      integer(4), intent(in) :: target, pname, numsamples, pixelindex, &
        size
      real(4), dimension(*) :: values
    end subroutine
    subroutine fglGetFramebufferParameteriv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetFramebufferParameterivEXT(framebuffer, pname, params)
      integer(4), intent(in) :: framebuffer, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetFramebufferParameterivMESA(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    integer(4) function fglGetFramebufferPixelLocalStorageSizeEXT(target)
      integer(4), intent(in) :: target
    end function
    integer(4) function fglGetGraphicsResetStatus()
    end function
    integer(4) function fglGetGraphicsResetStatusARB()
    end function
    integer(4) function fglGetGraphicsResetStatusEXT()
    end function
    integer(4) function fglGetGraphicsResetStatusKHR()
    end function
    integer(4) function fglGetHandleARB(pname)
      integer(4), intent(in) :: pname
    end function
    subroutine fglGetHistogram(target, reset, format, type, &
        values)
      integer(4), intent(in) :: target
      logical, intent(in) :: reset
      integer(4), intent(in) :: format, type
      integer(1), dimension(*), target :: values
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: values
    end subroutine
    subroutine fglGetHistogramEXT(target, reset, format, type, &
        values)
      integer(4), intent(in) :: target
      logical, intent(in) :: reset
      integer(4), intent(in) :: format, type
      integer(1), dimension(*), target :: values
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: values
    end subroutine
    subroutine fglGetHistogramParameterfv(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetHistogramParameterfvEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetHistogramParameteriv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetHistogramParameterivEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetHistogramParameterxvOES(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    integer(8) function fglGetImageHandleARB(texture, level, layered, layer, &
        format)
      integer(4), intent(in) :: texture, level
      logical, intent(in) :: layered
      integer(4), intent(in) :: layer, format
    end function
    integer(8) function fglGetImageHandleNV(texture, level, layered, layer, &
        format)
      integer(4), intent(in) :: texture, level
      logical, intent(in) :: layered
      integer(4), intent(in) :: layer, format
    end function
    subroutine fglGetImageTransformParameterfvHP(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetImageTransformParameterivHP(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetInfoLogARB(obj, maxLength, length, infoLog)
      integer(4), intent(in) :: obj, maxLength
      integer(4), dimension(*) :: length
      character(*) :: infoLog
    end subroutine
    integer(4) function fglGetInstrumentsSGIX()
    end function
    subroutine fglGetInteger64i_v(target, index, data)
      integer(4), intent(in) :: target, index
      integer(8), dimension(*) :: data
    end subroutine
    subroutine fglGetInteger64v(pname, data)
      integer(4), intent(in) :: pname
      integer(8), dimension(*) :: data
    end subroutine
    subroutine fglGetInteger64vAPPLE(pname, params)
      integer(4), intent(in) :: pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetIntegerIndexedvEXT(target, index, data)
      integer(4), intent(in) :: target, index
      integer(4), dimension(*) :: data
    end subroutine
    subroutine fglGetIntegeri_v(target, index, data)
      integer(4), intent(in) :: target, index
      integer(4), dimension(*) :: data
    end subroutine
    subroutine fglGetIntegeri_vEXT(target, index, data)
      integer(4), intent(in) :: target, index
      integer(4), dimension(*) :: data
    end subroutine
    subroutine fglGetIntegerui64i_vNV(value, index, result)
      integer(4), intent(in) :: value, index
      integer(8), dimension(*) :: result
    end subroutine
    subroutine fglGetIntegerui64vNV(value, result)
      integer(4), intent(in) :: value
      integer(8), dimension(*) :: result
    end subroutine
    subroutine fglGetIntegerv(pname, data)
      integer(4), intent(in) :: pname
      integer(4), dimension(*) :: data
    end subroutine
    subroutine fglGetInternalformatSampleivNV(target, internalformat, samples, pname, &
        bufSize, params)
      integer(4), intent(in) :: target, internalformat, samples, pname, &
        bufSize
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetInternalformati64v(target, internalformat, pname, bufSize, &
        params)
      integer(4), intent(in) :: target, internalformat, pname, bufSize
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetInternalformativ(target, internalformat, pname, bufSize, &
        params)
      integer(4), intent(in) :: target, internalformat, pname, bufSize
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetInvariantBooleanvEXT(id, value, data)
      integer(4), intent(in) :: id, value
      logical(1), dimension(*) :: data
    end subroutine
    subroutine fglGetInvariantFloatvEXT(id, value, data)
      integer(4), intent(in) :: id, value
      real(4), dimension(*) :: data
    end subroutine
    subroutine fglGetInvariantIntegervEXT(id, value, data)
      integer(4), intent(in) :: id, value
      integer(4), dimension(*) :: data
    end subroutine
    subroutine fglGetLightfv(light, pname, params)
      integer(4), intent(in) :: light, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetLightiv(light, pname, params)
      integer(4), intent(in) :: light, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetLightxOES(light, pname, params)
      integer(4), intent(in) :: light, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetLightxv(light, pname, params)
      integer(4), intent(in) :: light, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetLightxvOES(light, pname, params)
      integer(4), intent(in) :: light, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetListParameterfvSGIX(list, pname, params)
      integer(4), intent(in) :: list, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetListParameterivSGIX(list, pname, params)
      integer(4), intent(in) :: list, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetLocalConstantBooleanvEXT(id, value, data)
      integer(4), intent(in) :: id, value
      logical(1), dimension(*) :: data
    end subroutine
    subroutine fglGetLocalConstantFloatvEXT(id, value, data)
      integer(4), intent(in) :: id, value
      real(4), dimension(*) :: data
    end subroutine
    subroutine fglGetLocalConstantIntegervEXT(id, value, data)
      integer(4), intent(in) :: id, value
      integer(4), dimension(*) :: data
    end subroutine
    subroutine fglGetMapAttribParameterfvNV(target, index, pname, params)
      integer(4), intent(in) :: target, index, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMapAttribParameterivNV(target, index, pname, params)
      integer(4), intent(in) :: target, index, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMapControlPointsNV(target, index, type, ustride, &
        vstride, packed, points)
      integer(4), intent(in) :: target, index, type, ustride, &
        vstride
      logical, intent(in) :: packed
      integer(1), dimension(*), target :: points
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: points
    end subroutine
    subroutine fglGetMapParameterfvNV(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMapParameterivNV(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMapdv(target, query, v)
      integer(4), intent(in) :: target, query
      real(8), dimension(*) :: v
    end subroutine
    subroutine fglGetMapfv(target, query, v)
      integer(4), intent(in) :: target, query
      real(4), dimension(*) :: v
    end subroutine
    subroutine fglGetMapiv(target, query, v)
      integer(4), intent(in) :: target, query
      integer(4), dimension(*) :: v
    end subroutine
    subroutine fglGetMapxvOES(target, query, v)
      integer(4), intent(in) :: target, query
      integer(4), dimension(*) :: v
    end subroutine
    subroutine fglGetMaterialfv(face, pname, params)
      integer(4), intent(in) :: face, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMaterialiv(face, pname, params)
      integer(4), intent(in) :: face, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMaterialxOES(face, pname, param)
      integer(4), intent(in) :: face, pname, param
    end subroutine
    subroutine fglGetMaterialxv(face, pname, params)
      integer(4), intent(in) :: face, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMaterialxvOES(face, pname, params)
      integer(4), intent(in) :: face, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMemoryObjectDetachedResourcesuivNV(memory, pname, first, count, &
        params)
      integer(4), intent(in) :: memory, pname, first, count
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMemoryObjectParameterivEXT(memoryObject, pname, params)
      integer(4), intent(in) :: memoryObject, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMinmax(target, reset, format, type, &
        values)
      integer(4), intent(in) :: target
      logical, intent(in) :: reset
      integer(4), intent(in) :: format, type
      integer(1), dimension(*), target :: values
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: values
    end subroutine
    subroutine fglGetMinmaxEXT(target, reset, format, type, &
        values)
      integer(4), intent(in) :: target
      logical, intent(in) :: reset
      integer(4), intent(in) :: format, type
      integer(1), dimension(*), target :: values
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: values
    end subroutine
    subroutine fglGetMinmaxParameterfv(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMinmaxParameterfvEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMinmaxParameteriv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMinmaxParameterivEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMultiTexEnvfvEXT(texunit, target, pname, params)
      integer(4), intent(in) :: texunit, target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMultiTexEnvivEXT(texunit, target, pname, params)
      integer(4), intent(in) :: texunit, target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMultiTexGendvEXT(texunit, coord, pname, params)
      integer(4), intent(in) :: texunit, coord, pname
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetMultiTexGenfvEXT(texunit, coord, pname, params)
      integer(4), intent(in) :: texunit, coord, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMultiTexGenivEXT(texunit, coord, pname, params)
      integer(4), intent(in) :: texunit, coord, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMultiTexImageEXT(texunit, target, level, format, &
        type, pixels)
      integer(4), intent(in) :: texunit, target, level, format, &
        type
      integer(1), dimension(*), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglGetMultiTexLevelParameterfvEXT(texunit, target, level, pname, &
        params)
      integer(4), intent(in) :: texunit, target, level, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMultiTexLevelParameterivEXT(texunit, target, level, pname, &
        params)
      integer(4), intent(in) :: texunit, target, level, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMultiTexParameterIivEXT(texunit, target, pname, params)
      integer(4), intent(in) :: texunit, target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMultiTexParameterIuivEXT(texunit, target, pname, params)
      integer(4), intent(in) :: texunit, target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMultiTexParameterfvEXT(texunit, target, pname, params)
      integer(4), intent(in) :: texunit, target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMultiTexParameterivEXT(texunit, target, pname, params)
      integer(4), intent(in) :: texunit, target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetMultisamplefv(pname, index, val)
      integer(4), intent(in) :: pname, index
      real(4), dimension(*) :: val
    end subroutine
    subroutine fglGetMultisamplefvNV(pname, index, val)
      integer(4), intent(in) :: pname, index
      real(4), dimension(*) :: val
    end subroutine
    subroutine fglGetNamedBufferParameteri64v(buffer, pname, params)
      integer(4), intent(in) :: buffer, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedBufferParameteri64vEXT(buffer, pname, params)
      integer(4), intent(in) :: buffer, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedBufferParameteriv(buffer, pname, params)
      integer(4), intent(in) :: buffer, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedBufferParameterivEXT(buffer, pname, params)
      integer(4), intent(in) :: buffer, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedBufferParameterui64vNV(buffer, pname, params)
      integer(4), intent(in) :: buffer, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedBufferPointerv(buffer, pname, params)
      integer(4), intent(in) :: buffer, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedBufferPointervEXT(buffer, pname, params)
      integer(4), intent(in) :: buffer, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedBufferSubData(buffer, offset, size, data)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: offset, size
      integer(1), dimension(*), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglGetNamedBufferSubDataEXT(buffer, offset, size, data)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: offset, size
      integer(1), dimension(*), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglGetNamedFramebufferAttachmentParameteriv(framebuffer, attachment, pname, params)
      integer(4), intent(in) :: framebuffer, attachment, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedFramebufferAttachmentParameterivEXT(framebuffer, attachment, pname, params)
      integer(4), intent(in) :: framebuffer, attachment, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedFramebufferParameterfvAMD(framebuffer, pname, numsamples, pixelindex, &
        size, values)
      integer(4), intent(in) :: framebuffer, pname, numsamples, pixelindex, &
        size
      real(4), dimension(*) :: values
    end subroutine
    subroutine fglGetNamedFramebufferParameteriv(framebuffer, pname, param)
      integer(4), intent(in) :: framebuffer, pname
      integer(4), dimension(*) :: param
    end subroutine
    subroutine fglGetNamedFramebufferParameterivEXT(framebuffer, pname, params)
      integer(4), intent(in) :: framebuffer, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedProgramLocalParameterIivEXT(program, target, index, params)
      integer(4), intent(in) :: program, target, index
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedProgramLocalParameterIuivEXT(program, target, index, params)
      integer(4), intent(in) :: program, target, index
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedProgramLocalParameterdvEXT(program, target, index, params)
      integer(4), intent(in) :: program, target, index
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedProgramLocalParameterfvEXT(program, target, index, params)
      integer(4), intent(in) :: program, target, index
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedProgramStringEXT(program, target, pname, string)
      integer(4), intent(in) :: program, target, pname
      integer(1), dimension(*), target :: string
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: string
    end subroutine
    subroutine fglGetNamedProgramivEXT(program, target, pname, params)
      integer(4), intent(in) :: program, target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedRenderbufferParameteriv(renderbuffer, pname, params)
      integer(4), intent(in) :: renderbuffer, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedRenderbufferParameterivEXT(renderbuffer, pname, params)
      integer(4), intent(in) :: renderbuffer, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetNamedStringARB(namelen, name, bufSize, stringlen, &
        string)
      integer(4), intent(in) :: namelen
      character(*), intent(in) :: name
      integer(4), intent(in) :: bufSize
      integer(4), dimension(*) :: stringlen
      character(*) :: string
    end subroutine
    subroutine fglGetNamedStringivARB(namelen, name, pname, params)
      integer(4), intent(in) :: namelen
      character(*), intent(in) :: name
      integer(4), intent(in) :: pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetNextPerfQueryIdINTEL(queryId, nextQueryId)
      integer(4), intent(in) :: queryId
      integer(4), dimension(*) :: nextQueryId
    end subroutine
    subroutine fglGetObjectBufferfvATI(buffer, pname, params)
      integer(4), intent(in) :: buffer, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetObjectBufferivATI(buffer, pname, params)
      integer(4), intent(in) :: buffer, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetObjectLabel(identifier, name, bufSize, length, &
        label)
      integer(4), intent(in) :: identifier, name, bufSize
      integer(4), dimension(*) :: length
      character(*) :: label
    end subroutine
    subroutine fglGetObjectLabelEXT(type, object, bufSize, length, &
        label)
      integer(4), intent(in) :: type, object, bufSize
      integer(4), dimension(*) :: length
      character(*) :: label
    end subroutine
    subroutine fglGetObjectLabelKHR(identifier, name, bufSize, length, &
        label)
      integer(4), intent(in) :: identifier, name, bufSize
      integer(4), dimension(*) :: length
      character(*) :: label
    end subroutine
    subroutine fglGetObjectLabelOES(identifier, name, bufSize, length, &
        label)
      integer(4), intent(in) :: identifier, name, bufSize
      integer(4), dimension(*) :: length
      character(*) :: label
    end subroutine
    subroutine fglGetObjectParameterfvARB(obj, pname, params)
      integer(4), intent(in) :: obj, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetObjectParameterivAPPLE(objectType, name, pname, params)
      integer(4), intent(in) :: objectType, name, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetObjectParameterivARB(obj, pname, params)
      integer(4), intent(in) :: obj, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetObjectPtrLabel(ptr, bufSize, length, label)
      integer(1), dimension(*), intent(in), target :: ptr
      integer(4), intent(in) :: bufSize
      integer(4), dimension(*) :: length
      character(*) :: label
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: ptr
    end subroutine
    subroutine fglGetObjectPtrLabelKHR(ptr, bufSize, length, label)
      integer(1), dimension(*), intent(in), target :: ptr
      integer(4), intent(in) :: bufSize
      integer(4), dimension(*) :: length
      character(*) :: label
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: ptr
    end subroutine
    subroutine fglGetObjectPtrLabelOES(ptr, bufSize, length, label)
      integer(1), dimension(*), intent(in), target :: ptr
      integer(4), intent(in) :: bufSize
      integer(4), dimension(*) :: length
      character(*) :: label
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: ptr
    end subroutine
    subroutine fglGetOcclusionQueryivNV(id, pname, params)
      integer(4), intent(in) :: id, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetOcclusionQueryuivNV(id, pname, params)
      integer(4), intent(in) :: id, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetPathColorGenfvNV(color, pname, value)
      integer(4), intent(in) :: color, pname
      real(4), dimension(*) :: value
    end subroutine
    subroutine fglGetPathColorGenivNV(color, pname, value)
      integer(4), intent(in) :: color, pname
      integer(4), dimension(*) :: value
    end subroutine
    subroutine fglGetPathCommandsNV(path, commands)
      integer(4), intent(in) :: path
      integer(1), dimension(*) :: commands
    end subroutine
    subroutine fglGetPathCoordsNV(path, coords)
      integer(4), intent(in) :: path
      real(4), dimension(*) :: coords
    end subroutine
    subroutine fglGetPathDashArrayNV(path, dashArray)
      integer(4), intent(in) :: path
      real(4), dimension(*) :: dashArray
    end subroutine
    real(4) function fglGetPathLengthNV(path, startSegment, numSegments)
      integer(4), intent(in) :: path, startSegment, numSegments
    end function
    subroutine fglGetPathMetricRangeNV(metricQueryMask, firstPathName, numPaths, stride, &
        metrics)
      integer(4), intent(in) :: metricQueryMask, firstPathName, numPaths, stride
      real(4), dimension(*) :: metrics
    end subroutine
    subroutine fglGetPathMetricsNV(metricQueryMask, numPaths, pathNameType, paths, &
        pathBase, stride, metrics)
      integer(4), intent(in) :: metricQueryMask, numPaths, pathNameType
      integer(1), dimension(*), intent(in), target :: paths
      integer(4), intent(in) :: pathBase, stride
      real(4), dimension(*) :: metrics
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: paths
    end subroutine
    subroutine fglGetPathParameterfvNV(path, pname, value)
      integer(4), intent(in) :: path, pname
      real(4), dimension(*) :: value
    end subroutine
    subroutine fglGetPathParameterivNV(path, pname, value)
      integer(4), intent(in) :: path, pname
      integer(4), dimension(*) :: value
    end subroutine
    subroutine fglGetPathSpacingNV(pathListMode, numPaths, pathNameType, paths, &
        pathBase, advanceScale, kerningScale, transformType, &
        returnedSpacing)
      integer(4), intent(in) :: pathListMode, numPaths, pathNameType
      integer(1), dimension(*), intent(in), target :: paths
      integer(4), intent(in) :: pathBase
      real(4), intent(in) :: advanceScale, kerningScale
      integer(4), intent(in) :: transformType
      real(4), dimension(*) :: returnedSpacing
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: paths
    end subroutine
    subroutine fglGetPathTexGenfvNV(texCoordSet, pname, value)
      integer(4), intent(in) :: texCoordSet, pname
      real(4), dimension(*) :: value
    end subroutine
    subroutine fglGetPathTexGenivNV(texCoordSet, pname, value)
      integer(4), intent(in) :: texCoordSet, pname
      integer(4), dimension(*) :: value
    end subroutine
    subroutine fglGetPerfCounterInfoINTEL(queryId, counterId, counterNameLength, counterName, &
        counterDescLength, counterDesc, counterOffset, counterDataSize, &
        counterTypeEnum, counterDataTypeEnum, rawCounterMaxValue)
      integer(4), intent(in) :: queryId, counterId, counterNameLength
      character(*) :: counterName
      integer(4), intent(in) :: counterDescLength
      character(*) :: counterDesc
      integer(4), dimension(*) :: counterOffset, counterDataSize, counterTypeEnum, counterDataTypeEnum
      integer(8), dimension(*) :: rawCounterMaxValue
    end subroutine
    subroutine fglGetPerfMonitorCounterDataAMD(monitor, pname, dataSize, data, &
        bytesWritten)
      integer(4), intent(in) :: monitor, pname, dataSize
      integer(4), dimension(*) :: data, bytesWritten
    end subroutine
    subroutine fglGetPerfMonitorCounterInfoAMD(group, counter, pname, data)
      integer(4), intent(in) :: group, counter, pname
      integer(1), dimension(*), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglGetPerfMonitorCounterStringAMD(group, counter, bufSize, length, &
        counterString)
      integer(4), intent(in) :: group, counter, bufSize
      integer(4), dimension(*) :: length
      character(*) :: counterString
    end subroutine
    subroutine fglGetPerfMonitorCountersAMD(group, numCounters, maxActiveCounters, counterSize, &
        counters)
      integer(4), intent(in) :: group
      integer(4), dimension(*) :: numCounters, maxActiveCounters
      integer(4), intent(in) :: counterSize
      integer(4), dimension(*) :: counters
    end subroutine
    subroutine fglGetPerfMonitorGroupStringAMD(group, bufSize, length, groupString)
      integer(4), intent(in) :: group, bufSize
      integer(4), dimension(*) :: length
      character(*) :: groupString
    end subroutine
    subroutine fglGetPerfMonitorGroupsAMD(numGroups, groupsSize, groups)
      integer(4), dimension(*) :: numGroups
      integer(4), intent(in) :: groupsSize
      integer(4), dimension(*) :: groups
    end subroutine
    subroutine fglGetPerfQueryDataINTEL(queryHandle, flags, dataSize, data, &
        bytesWritten)
      integer(4), intent(in) :: queryHandle, flags, dataSize
      integer(1), dimension(*), target :: data
      integer(4), dimension(*) :: bytesWritten
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglGetPerfQueryIdByNameINTEL(queryName, queryId)
      character(*) :: queryName
      integer(4), dimension(*) :: queryId
    end subroutine
    subroutine fglGetPerfQueryInfoINTEL(queryId, queryNameLength, queryName, dataSize, &
        noCounters, noInstances, capsMask)
      integer(4), intent(in) :: queryId, queryNameLength
      character(*) :: queryName
      integer(4), dimension(*) :: dataSize, noCounters, noInstances, capsMask
    end subroutine
    subroutine fglGetPixelMapfv(map, values)
      integer(4), intent(in) :: map
      real(4), dimension(*) :: values
    end subroutine
    subroutine fglGetPixelMapuiv(map, values)
      integer(4), intent(in) :: map
      integer(4), dimension(*) :: values
    end subroutine
    subroutine fglGetPixelMapusv(map, values)
      integer(4), intent(in) :: map
      integer(2), dimension(*) :: values
    end subroutine
    subroutine fglGetPixelMapxv(map, size, values)
      integer(4), intent(in) :: map, size
      integer(4), dimension(*) :: values
    end subroutine
    subroutine fglGetPixelTexGenParameterfvSGIS(pname, params)
      integer(4), intent(in) :: pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetPixelTexGenParameterivSGIS(pname, params)
      integer(4), intent(in) :: pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetPixelTransformParameterfvEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetPixelTransformParameterivEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetPointerIndexedvEXT(target, index, data)
      integer(4), intent(in) :: target, index
      integer(8), dimension(*) :: data
    end subroutine
    subroutine fglGetPointeri_vEXT(pname, index, params)
      integer(4), intent(in) :: pname, index
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetPointerv(pname, params)
      integer(4), intent(in) :: pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetPointervEXT(pname, params)
      integer(4), intent(in) :: pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetPointervKHR(pname, params)
      integer(4), intent(in) :: pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetPointervOES(pname, params)
      integer(4), intent(in) :: pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetPolygonStipple(mask)
      integer(1), dimension(*) :: mask
    end subroutine
    subroutine fglGetProgramBinary(program, bufSize, length, binaryFormat, &
        binary)
      integer(4), intent(in) :: program, bufSize
      integer(4), dimension(*) :: length, binaryFormat
      integer(1), dimension(*), target :: binary
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: binary
    end subroutine
    subroutine fglGetProgramBinaryOES(program, bufSize, length, binaryFormat, &
        binary)
      integer(4), intent(in) :: program, bufSize
      integer(4), dimension(*) :: length, binaryFormat
      integer(1), dimension(*), target :: binary
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: binary
    end subroutine
    subroutine fglGetProgramEnvParameterIivNV(target, index, params)
      integer(4), intent(in) :: target, index
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramEnvParameterIuivNV(target, index, params)
      integer(4), intent(in) :: target, index
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramEnvParameterdvARB(target, index, params)
      integer(4), intent(in) :: target, index
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramEnvParameterfvARB(target, index, params)
      integer(4), intent(in) :: target, index
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramInfoLog(program, bufSize, length, infoLog)
      integer(4), intent(in) :: program, bufSize
      integer(4), dimension(*) :: length
      character(*) :: infoLog
    end subroutine
    subroutine fglGetProgramInterfaceiv(program, programInterface, pname, params)
      integer(4), intent(in) :: program, programInterface, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramLocalParameterIivNV(target, index, params)
      integer(4), intent(in) :: target, index
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramLocalParameterIuivNV(target, index, params)
      integer(4), intent(in) :: target, index
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramLocalParameterdvARB(target, index, params)
      integer(4), intent(in) :: target, index
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramLocalParameterfvARB(target, index, params)
      integer(4), intent(in) :: target, index
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramNamedParameterdvNV(id, len, name, params)
      integer(4), intent(in) :: id, len
      integer(1), dimension(*), intent(in) :: name
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramNamedParameterfvNV(id, len, name, params)
      integer(4), intent(in) :: id, len
      integer(1), dimension(*), intent(in) :: name
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramParameterdvNV(target, index, pname, params)
      integer(4), intent(in) :: target, index, pname
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramParameterfvNV(target, index, pname, params)
      integer(4), intent(in) :: target, index, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramPipelineInfoLog(pipeline, bufSize, length, infoLog)
      integer(4), intent(in) :: pipeline, bufSize
      integer(4), dimension(*) :: length
      character(*) :: infoLog
    end subroutine
    subroutine fglGetProgramPipelineInfoLogEXT(pipeline, bufSize, length, infoLog)
      integer(4), intent(in) :: pipeline, bufSize
      integer(4), dimension(*) :: length
      character(*) :: infoLog
    end subroutine
    subroutine fglGetProgramPipelineiv(pipeline, pname, params)
      integer(4), intent(in) :: pipeline, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramPipelineivEXT(pipeline, pname, params)
      integer(4), intent(in) :: pipeline, pname
      integer(4), dimension(*) :: params
    end subroutine
    integer(4) function fglGetProgramResourceIndex(program, programInterface, name)
      integer(4), intent(in) :: program, programInterface
      character(*), intent(in) :: name
    end function
    integer(4) function fglGetProgramResourceLocation(program, programInterface, name)
      integer(4), intent(in) :: program, programInterface
      character(*), intent(in) :: name
    end function
    integer(4) function fglGetProgramResourceLocationIndex(program, programInterface, name)
      integer(4), intent(in) :: program, programInterface
      character(*), intent(in) :: name
    end function
    integer(4) function fglGetProgramResourceLocationIndexEXT(program, programInterface, name)
      integer(4), intent(in) :: program, programInterface
      character(*), intent(in) :: name
    end function
    subroutine fglGetProgramResourceName(program, programInterface, index, bufSize, &
        length, name)
      integer(4), intent(in) :: program, programInterface, index, bufSize
      integer(4), dimension(*) :: length
      character(*) :: name
    end subroutine
    subroutine fglGetProgramResourcefvNV(program, programInterface, index, propCount, &
        props, bufSize, length, params)
      integer(4), intent(in) :: program, programInterface, index, propCount
      integer(4), dimension(*), intent(in) :: props
      integer(4), intent(in) :: bufSize
      integer(4), dimension(*) :: length
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramResourceiv(program, programInterface, index, propCount, &
        props, bufSize, length, params)
      integer(4), intent(in) :: program, programInterface, index, propCount
      integer(4), dimension(*), intent(in) :: props
      integer(4), intent(in) :: bufSize
      integer(4), dimension(*) :: length, params
    end subroutine
    subroutine fglGetProgramStageiv(program, shadertype, pname, values)
      integer(4), intent(in) :: program, shadertype, pname
      integer(4), dimension(*) :: values
    end subroutine
    subroutine fglGetProgramStringARB(target, pname, string)
      integer(4), intent(in) :: target, pname
      integer(1), dimension(*), target :: string
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: string
    end subroutine
    subroutine fglGetProgramStringNV(id, pname, program)
      integer(4), intent(in) :: id, pname
      integer(1), dimension(*) :: program
    end subroutine
    subroutine fglGetProgramSubroutineParameteruivNV(target, index, param)
      integer(4), intent(in) :: target, index
      integer(4), dimension(*) :: param
    end subroutine
    subroutine fglGetProgramiv(program, pname, params)
      integer(4), intent(in) :: program, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramivARB(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetProgramivNV(id, pname, params)
      integer(4), intent(in) :: id, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetQueryBufferObjecti64v(id, buffer, pname, offset)
      integer(4), intent(in) :: id, buffer, pname
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglGetQueryBufferObjectiv(id, buffer, pname, offset)
      integer(4), intent(in) :: id, buffer, pname
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglGetQueryBufferObjectui64v(id, buffer, pname, offset)
      integer(4), intent(in) :: id, buffer, pname
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglGetQueryBufferObjectuiv(id, buffer, pname, offset)
      integer(4), intent(in) :: id, buffer, pname
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglGetQueryIndexediv(target, index, pname, params)
      integer(4), intent(in) :: target, index, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetQueryObjecti64v(id, pname, params)
      integer(4), intent(in) :: id, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetQueryObjecti64vEXT(id, pname, params)
      integer(4), intent(in) :: id, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetQueryObjectiv(id, pname, params)
      integer(4), intent(in) :: id, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetQueryObjectivARB(id, pname, params)
      integer(4), intent(in) :: id, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetQueryObjectivEXT(id, pname, params)
      integer(4), intent(in) :: id, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetQueryObjectui64v(id, pname, params)
      integer(4), intent(in) :: id, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetQueryObjectui64vEXT(id, pname, params)
      integer(4), intent(in) :: id, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetQueryObjectui64vNV(id, pname, params)
      integer(4), intent(in) :: id, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetQueryObjectuiv(id, pname, params)
      integer(4), intent(in) :: id, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetQueryObjectuivARB(id, pname, params)
      integer(4), intent(in) :: id, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetQueryObjectuivEXT(id, pname, params)
      integer(4), intent(in) :: id, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetQueryiv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetQueryivARB(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetQueryivEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetRenderbufferParameteriv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetRenderbufferParameterivEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetRenderbufferParameterivOES(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetSamplerParameterIiv(sampler, pname, params)
      integer(4), intent(in) :: sampler, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetSamplerParameterIivEXT(sampler, pname, params)
      integer(4), intent(in) :: sampler, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetSamplerParameterIivOES(sampler, pname, params)
      integer(4), intent(in) :: sampler, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetSamplerParameterIuiv(sampler, pname, params)
      integer(4), intent(in) :: sampler, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetSamplerParameterIuivEXT(sampler, pname, params)
      integer(4), intent(in) :: sampler, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetSamplerParameterIuivOES(sampler, pname, params)
      integer(4), intent(in) :: sampler, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetSamplerParameterfv(sampler, pname, params)
      integer(4), intent(in) :: sampler, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetSamplerParameteriv(sampler, pname, params)
      integer(4), intent(in) :: sampler, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetSemaphoreParameterui64vEXT(semaphore, pname, params)
      integer(4), intent(in) :: semaphore, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetSeparableFilter(target, format, type, row, &
        column, span)
      integer(4), intent(in) :: target, format, type
      integer(1), dimension(*), target :: row, column, span
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: row
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: column
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: span
    end subroutine
    subroutine fglGetSeparableFilterEXT(target, format, type, row, &
        column, span)
      integer(4), intent(in) :: target, format, type
      integer(1), dimension(*), target :: row, column, span
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: row
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: column
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: span
    end subroutine
    subroutine fglGetShaderInfoLog(shader, bufSize, length, infoLog)
      integer(4), intent(in) :: shader, bufSize
      integer(4), dimension(*) :: length
      character(*) :: infoLog
    end subroutine
    subroutine fglGetShaderPrecisionFormat(shadertype, precisiontype, range, precision)
      integer(4), intent(in) :: shadertype, precisiontype
      integer(4), dimension(*) :: range, precision
    end subroutine
    subroutine fglGetShaderSource(shader, bufSize, length, source)
      integer(4), intent(in) :: shader, bufSize
      integer(4), dimension(*) :: length
      character(*) :: source
    end subroutine
    subroutine fglGetShaderSourceARB(obj, maxLength, length, source)
      integer(4), intent(in) :: obj, maxLength
      integer(4), dimension(*) :: length
      character(*) :: source
    end subroutine
    subroutine fglGetShaderiv(shader, pname, params)
      integer(4), intent(in) :: shader, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetShadingRateImagePaletteNV(viewport, entry, rate)
      integer(4), intent(in) :: viewport, entry
      integer(4), dimension(*) :: rate
    end subroutine
    subroutine fglGetShadingRateSampleLocationivNV(rate, samples, index, location)
      integer(4), intent(in) :: rate, samples, index
      integer(4), dimension(*) :: location
    end subroutine
    subroutine fglGetSharpenTexFuncSGIS(target, points)
      integer(4), intent(in) :: target
      real(4), dimension(*) :: points
    end subroutine
    integer(4) function fglGetStageIndexNV(shadertype)
      integer(4), intent(in) :: shadertype
    end function
    character(8192) function fglGetString(name)
      integer(4), intent(in) :: name
    end function
    character(8192) function fglGetStringi(name, index)
      integer(4), intent(in) :: name, index
    end function
    integer(4) function fglGetSubroutineIndex(program, shadertype, name)
      integer(4), intent(in) :: program, shadertype
      character(*), intent(in) :: name
    end function
    integer(4) function fglGetSubroutineUniformLocation(program, shadertype, name)
      integer(4), intent(in) :: program, shadertype
      character(*), intent(in) :: name
    end function
    subroutine fglGetSynciv(sync, pname, bufSize, length, &
        values)
      integer(8), intent(in) :: sync
      integer(4), intent(in) :: pname, bufSize
      integer(4), dimension(*) :: length, values
    end subroutine
    subroutine fglGetSyncivAPPLE(sync, pname, bufSize, length, &
        values)
      integer(8), intent(in) :: sync
      integer(4), intent(in) :: pname, bufSize
      integer(4), dimension(*) :: length, values
    end subroutine
    subroutine fglGetSyncv64NVX()
    end subroutine
    subroutine fglGetTexBumpParameterfvATI(pname, param)
      integer(4), intent(in) :: pname
      real(4), dimension(*) :: param
    end subroutine
    subroutine fglGetTexBumpParameterivATI(pname, param)
      integer(4), intent(in) :: pname
      integer(4), dimension(*) :: param
    end subroutine
    subroutine fglGetTexEnvfv(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexEnviv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexEnvxv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexEnvxvOES(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexFilterFuncSGIS(target, filter, weights)
      integer(4), intent(in) :: target, filter
      real(4), dimension(*) :: weights
    end subroutine
    subroutine fglGetTexGendv(coord, pname, params)
      integer(4), intent(in) :: coord, pname
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetTexGenfv(coord, pname, params)
      integer(4), intent(in) :: coord, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexGenfvOES(coord, pname, params)
      integer(4), intent(in) :: coord, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexGeniv(coord, pname, params)
      integer(4), intent(in) :: coord, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexGenivOES(coord, pname, params)
      integer(4), intent(in) :: coord, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexGenxvOES(coord, pname, params)
      integer(4), intent(in) :: coord, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexImage(target, level, format, type, &
        pixels)
      integer(4), intent(in) :: target, level, format, type
      integer(1), dimension(*), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglGetTexImageNV(target, level, format, type, &
        pixels)
      integer(4), intent(in) :: target, level, format, type
      integer(1), dimension(*), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglGetTexLevelParameterfv(target, level, pname, params)
      integer(4), intent(in) :: target, level, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexLevelParameterfvNV(target, level, pname, params)
      integer(4), intent(in) :: target, level, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexLevelParameteriv(target, level, pname, params)
      integer(4), intent(in) :: target, level, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexLevelParameterivNV(target, level, pname, params)
      integer(4), intent(in) :: target, level, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexLevelParameterxvOES(target, level, pname, params)
      integer(4), intent(in) :: target, level, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexParameterIiv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexParameterIivEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexParameterIivOES(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexParameterIuiv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexParameterIuivEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexParameterIuivOES(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexParameterPointervAPPLE(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetTexParameterfv(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexParameteriv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexParameterxv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTexParameterxvOES(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*) :: params
    end subroutine
    integer(8) function fglGetTextureHandleARB(texture)
      integer(4), intent(in) :: texture
    end function
    integer(8) function fglGetTextureHandleIMG(texture)
      integer(4), intent(in) :: texture
    end function
    integer(8) function fglGetTextureHandleNV(texture)
      integer(4), intent(in) :: texture
    end function
    subroutine fglGetTextureImage(texture, level, format, type, &
        bufSize, pixels)
      integer(4), intent(in) :: texture, level, format, type, &
        bufSize
      integer(1), dimension(*), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglGetTextureImageEXT(texture, target, level, format, &
        type, pixels)
      integer(4), intent(in) :: texture, target, level, format, &
        type
      integer(1), dimension(*), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglGetTextureLevelParameterfv(texture, level, pname, params)
      integer(4), intent(in) :: texture, level, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTextureLevelParameterfvEXT(texture, target, level, pname, &
        params)
      integer(4), intent(in) :: texture, target, level, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTextureLevelParameteriv(texture, level, pname, params)
      integer(4), intent(in) :: texture, level, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTextureLevelParameterivEXT(texture, target, level, pname, &
        params)
      integer(4), intent(in) :: texture, target, level, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTextureParameterIiv(texture, pname, params)
      integer(4), intent(in) :: texture, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTextureParameterIivEXT(texture, target, pname, params)
      integer(4), intent(in) :: texture, target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTextureParameterIuiv(texture, pname, params)
      integer(4), intent(in) :: texture, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTextureParameterIuivEXT(texture, target, pname, params)
      integer(4), intent(in) :: texture, target, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTextureParameterfv(texture, pname, params)
      integer(4), intent(in) :: texture, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTextureParameterfvEXT(texture, target, pname, params)
      integer(4), intent(in) :: texture, target, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTextureParameteriv(texture, pname, params)
      integer(4), intent(in) :: texture, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTextureParameterivEXT(texture, target, pname, params)
      integer(4), intent(in) :: texture, target, pname
      integer(4), dimension(*) :: params
    end subroutine
    integer(8) function fglGetTextureSamplerHandleARB(texture, sampler)
      integer(4), intent(in) :: texture, sampler
    end function
    integer(8) function fglGetTextureSamplerHandleIMG(texture, sampler)
      integer(4), intent(in) :: texture, sampler
    end function
    integer(8) function fglGetTextureSamplerHandleNV(texture, sampler)
      integer(4), intent(in) :: texture, sampler
    end function
    subroutine fglGetTextureSubImage(texture, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type, bufSize, pixels)
      integer(4), intent(in) :: texture, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type, bufSize
      integer(1), dimension(*), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglGetTrackMatrixivNV(target, address, pname, params)
      integer(4), intent(in) :: target, address, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetTransformFeedbackVarying(program, index, bufSize, length, &
        size, type, name)
      integer(4), intent(in) :: program, index, bufSize
      integer(4), dimension(*) :: length, size, type
      character(*) :: name
    end subroutine
    subroutine fglGetTransformFeedbackVaryingEXT(program, index, bufSize, length, &
        size, type, name)
      integer(4), intent(in) :: program, index, bufSize
      integer(4), dimension(*) :: length, size, type
      character(*) :: name
    end subroutine
    subroutine fglGetTransformFeedbackVaryingNV(program, index, location)
      integer(4), intent(in) :: program, index
      integer(4), dimension(*) :: location
    end subroutine
    subroutine fglGetTransformFeedbacki64_v(xfb, pname, index, param)
      integer(4), intent(in) :: xfb, pname, index
      integer(8), dimension(*) :: param
    end subroutine
    subroutine fglGetTransformFeedbacki_v(xfb, pname, index, param)
      integer(4), intent(in) :: xfb, pname, index
      integer(4), dimension(*) :: param
    end subroutine
    subroutine fglGetTransformFeedbackiv(xfb, pname, param)
      integer(4), intent(in) :: xfb, pname
      integer(4), dimension(*) :: param
    end subroutine
    subroutine fglGetTranslatedShaderSourceANGLE(shader, bufsize, length, source)
      integer(4), intent(in) :: shader, bufsize
      integer(4), dimension(*) :: length
      character(*) :: source
    end subroutine
    integer(4) function fglGetUniformBlockIndex(program, uniformBlockName)
      integer(4), intent(in) :: program
      character(*), intent(in) :: uniformBlockName
    end function
    integer(4) function fglGetUniformBufferSizeEXT(program, location)
      integer(4), intent(in) :: program, location
    end function
    subroutine fglGetUniformIndices(program, uniformCount, uniformNames, uniformIndices)
      integer(4), intent(in) :: program, uniformCount
      character(*), dimension(*), intent(in) :: uniformNames
      integer(4), dimension(*) :: uniformIndices
    end subroutine
    integer(4) function fglGetUniformLocation(program, name)
      integer(4), intent(in) :: program
      character(*), intent(in) :: name
    end function
    integer(4) function fglGetUniformLocationARB(programObj, name)
      integer(4), intent(in) :: programObj
      character(*), intent(in) :: name
    end function
    integer(8) function fglGetUniformOffsetEXT(program, location)
      integer(4), intent(in) :: program, location
    end function
    subroutine fglGetUniformSubroutineuiv(shadertype, location, params)
      integer(4), intent(in) :: shadertype, location
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetUniformdv(program, location, params)
      integer(4), intent(in) :: program, location
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetUniformfv(program, location, params)
      integer(4), intent(in) :: program, location
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetUniformfvARB(programObj, location, params)
      integer(4), intent(in) :: programObj, location
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetUniformi64vARB(program, location, params)
      integer(4), intent(in) :: program, location
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetUniformi64vNV(program, location, params)
      integer(4), intent(in) :: program, location
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetUniformiv(program, location, params)
      integer(4), intent(in) :: program, location
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetUniformivARB(programObj, location, params)
      integer(4), intent(in) :: programObj, location
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetUniformui64vARB(program, location, params)
      integer(4), intent(in) :: program, location
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetUniformui64vNV(program, location, params)
      integer(4), intent(in) :: program, location
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetUniformuiv(program, location, params)
      integer(4), intent(in) :: program, location
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetUniformuivEXT(program, location, params)
      integer(4), intent(in) :: program, location
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetUnsignedBytei_vEXT(target, index, data)
      integer(4), intent(in) :: target, index
      integer(1), dimension(*) :: data
    end subroutine
    subroutine fglGetUnsignedBytevEXT(pname, data)
      integer(4), intent(in) :: pname
      integer(1), dimension(*) :: data
    end subroutine
    subroutine fglGetVariantArrayObjectfvATI(id, pname, params)
      integer(4), intent(in) :: id, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVariantArrayObjectivATI(id, pname, params)
      integer(4), intent(in) :: id, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVariantBooleanvEXT(id, value, data)
      integer(4), intent(in) :: id, value
      logical(1), dimension(*) :: data
    end subroutine
    subroutine fglGetVariantFloatvEXT(id, value, data)
      integer(4), intent(in) :: id, value
      real(4), dimension(*) :: data
    end subroutine
    subroutine fglGetVariantIntegervEXT(id, value, data)
      integer(4), intent(in) :: id, value
      integer(4), dimension(*) :: data
    end subroutine
    subroutine fglGetVariantPointervEXT(id, value, data)
      integer(4), intent(in) :: id, value
      integer(8), dimension(*) :: data
    end subroutine
    integer(4) function fglGetVaryingLocationNV(program, name)
      integer(4), intent(in) :: program
      character(*), intent(in) :: name
    end function
    subroutine fglGetVertexArrayIndexed64iv(vaobj, index, pname, param)
      integer(4), intent(in) :: vaobj, index, pname
      integer(8), dimension(*) :: param
    end subroutine
    subroutine fglGetVertexArrayIndexediv(vaobj, index, pname, param)
      integer(4), intent(in) :: vaobj, index, pname
      integer(4), dimension(*) :: param
    end subroutine
    subroutine fglGetVertexArrayIntegeri_vEXT(vaobj, index, pname, param)
      integer(4), intent(in) :: vaobj, index, pname
      integer(4), dimension(*) :: param
    end subroutine
    subroutine fglGetVertexArrayIntegervEXT(vaobj, pname, param)
      integer(4), intent(in) :: vaobj, pname
      integer(4), dimension(*) :: param
    end subroutine
    subroutine fglGetVertexArrayPointeri_vEXT(vaobj, index, pname, param)
      integer(4), intent(in) :: vaobj, index, pname
      integer(8), dimension(*) :: param
    end subroutine
    subroutine fglGetVertexArrayPointervEXT(vaobj, pname, param)
      integer(4), intent(in) :: vaobj, pname
      integer(8), dimension(*) :: param
    end subroutine
    subroutine fglGetVertexArrayiv(vaobj, pname, param)
      integer(4), intent(in) :: vaobj, pname
      integer(4), dimension(*) :: param
    end subroutine
    subroutine fglGetVertexAttribArrayObjectfvATI(index, pname, params)
      integer(4), intent(in) :: index, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribArrayObjectivATI(index, pname, params)
      integer(4), intent(in) :: index, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribIiv(index, pname, params)
      integer(4), intent(in) :: index, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribIivEXT(index, pname, params)
      integer(4), intent(in) :: index, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribIuiv(index, pname, params)
      integer(4), intent(in) :: index, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribIuivEXT(index, pname, params)
      integer(4), intent(in) :: index, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribLdv(index, pname, params)
      integer(4), intent(in) :: index, pname
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribLdvEXT(index, pname, params)
      integer(4), intent(in) :: index, pname
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribLi64vNV(index, pname, params)
      integer(4), intent(in) :: index, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribLui64vARB(index, pname, params)
      integer(4), intent(in) :: index, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribLui64vNV(index, pname, params)
      integer(4), intent(in) :: index, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribPointerv(index, pname, pointer)
      integer(4), intent(in) :: index, pname
      integer(8), dimension(*) :: pointer
    end subroutine
    subroutine fglGetVertexAttribPointervARB(index, pname, pointer)
      integer(4), intent(in) :: index, pname
      integer(8), dimension(*) :: pointer
    end subroutine
    subroutine fglGetVertexAttribPointervNV(index, pname, pointer)
      integer(4), intent(in) :: index, pname
      integer(8), dimension(*) :: pointer
    end subroutine
    subroutine fglGetVertexAttribdv(index, pname, params)
      integer(4), intent(in) :: index, pname
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribdvARB(index, pname, params)
      integer(4), intent(in) :: index, pname
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribdvNV(index, pname, params)
      integer(4), intent(in) :: index, pname
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribfv(index, pname, params)
      integer(4), intent(in) :: index, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribfvARB(index, pname, params)
      integer(4), intent(in) :: index, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribfvNV(index, pname, params)
      integer(4), intent(in) :: index, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribiv(index, pname, params)
      integer(4), intent(in) :: index, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribivARB(index, pname, params)
      integer(4), intent(in) :: index, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVertexAttribivNV(index, pname, params)
      integer(4), intent(in) :: index, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVideoCaptureANCStreamivNVX()
    end subroutine
    subroutine fglGetVideoCaptureStreamdvNV(video_capture_slot, stream, pname, params)
      integer(4), intent(in) :: video_capture_slot, stream, pname
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetVideoCaptureStreamfvNV(video_capture_slot, stream, pname, params)
      integer(4), intent(in) :: video_capture_slot, stream, pname
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVideoCaptureStreamivNV(video_capture_slot, stream, pname, params)
      integer(4), intent(in) :: video_capture_slot, stream, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVideoCaptureivNV(video_capture_slot, pname, params)
      integer(4), intent(in) :: video_capture_slot, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVideoi64vNV(video_slot, pname, params)
      integer(4), intent(in) :: video_slot, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetVideoivNV(video_slot, pname, params)
      integer(4), intent(in) :: video_slot, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetVideoui64vNV(video_slot, pname, params)
      integer(4), intent(in) :: video_slot, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetVideouivNV(video_slot, pname, params)
      integer(4), intent(in) :: video_slot, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetnColorTable(target, format, type, bufSize, &
        table)
      integer(4), intent(in) :: target, format, type, bufSize
      integer(1), dimension(*), target :: table
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: table
    end subroutine
    subroutine fglGetnColorTableARB(target, format, type, bufSize, &
        table)
      integer(4), intent(in) :: target, format, type, bufSize
      integer(1), dimension(*), target :: table
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: table
    end subroutine
    subroutine fglGetnCompressedTexImage(target, lod, bufSize, pixels)
      integer(4), intent(in) :: target, lod, bufSize
      integer(1), dimension(*), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglGetnCompressedTexImageARB(target, lod, bufSize, img)
      integer(4), intent(in) :: target, lod, bufSize
      integer(1), dimension(*), target :: img
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: img
    end subroutine
    subroutine fglGetnConvolutionFilter(target, format, type, bufSize, &
        image)
      integer(4), intent(in) :: target, format, type, bufSize
      integer(1), dimension(*), target :: image
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: image
    end subroutine
    subroutine fglGetnConvolutionFilterARB(target, format, type, bufSize, &
        image)
      integer(4), intent(in) :: target, format, type, bufSize
      integer(1), dimension(*), target :: image
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: image
    end subroutine
    subroutine fglGetnHistogram(target, reset, format, type, &
        bufSize, values)
      integer(4), intent(in) :: target
      logical, intent(in) :: reset
      integer(4), intent(in) :: format, type, bufSize
      integer(1), dimension(*), target :: values
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: values
    end subroutine
    subroutine fglGetnHistogramARB(target, reset, format, type, &
        bufSize, values)
      integer(4), intent(in) :: target
      logical, intent(in) :: reset
      integer(4), intent(in) :: format, type, bufSize
      integer(1), dimension(*), target :: values
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: values
    end subroutine
    subroutine fglGetnMapdv(target, query, bufSize, v)
      integer(4), intent(in) :: target, query, bufSize
      real(8), dimension(*) :: v
    end subroutine
    subroutine fglGetnMapdvARB(target, query, bufSize, v)
      integer(4), intent(in) :: target, query, bufSize
      real(8), dimension(*) :: v
    end subroutine
    subroutine fglGetnMapfv(target, query, bufSize, v)
      integer(4), intent(in) :: target, query, bufSize
      real(4), dimension(*) :: v
    end subroutine
    subroutine fglGetnMapfvARB(target, query, bufSize, v)
      integer(4), intent(in) :: target, query, bufSize
      real(4), dimension(*) :: v
    end subroutine
    subroutine fglGetnMapiv(target, query, bufSize, v)
      integer(4), intent(in) :: target, query, bufSize
      integer(4), dimension(*) :: v
    end subroutine
    subroutine fglGetnMapivARB(target, query, bufSize, v)
      integer(4), intent(in) :: target, query, bufSize
      integer(4), dimension(*) :: v
    end subroutine
    subroutine fglGetnMinmax(target, reset, format, type, &
        bufSize, values)
      integer(4), intent(in) :: target
      logical, intent(in) :: reset
      integer(4), intent(in) :: format, type, bufSize
      integer(1), dimension(*), target :: values
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: values
    end subroutine
    subroutine fglGetnMinmaxARB(target, reset, format, type, &
        bufSize, values)
      integer(4), intent(in) :: target
      logical, intent(in) :: reset
      integer(4), intent(in) :: format, type, bufSize
      integer(1), dimension(*), target :: values
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: values
    end subroutine
    subroutine fglGetnPixelMapfv(map, bufSize, values)
      integer(4), intent(in) :: map, bufSize
      real(4), dimension(*) :: values
    end subroutine
    subroutine fglGetnPixelMapfvARB(map, bufSize, values)
      integer(4), intent(in) :: map, bufSize
      real(4), dimension(*) :: values
    end subroutine
    subroutine fglGetnPixelMapuiv(map, bufSize, values)
      integer(4), intent(in) :: map, bufSize
      integer(4), dimension(*) :: values
    end subroutine
    subroutine fglGetnPixelMapuivARB(map, bufSize, values)
      integer(4), intent(in) :: map, bufSize
      integer(4), dimension(*) :: values
    end subroutine
    subroutine fglGetnPixelMapusv(map, bufSize, values)
      integer(4), intent(in) :: map, bufSize
      integer(2), dimension(*) :: values
    end subroutine
    subroutine fglGetnPixelMapusvARB(map, bufSize, values)
      integer(4), intent(in) :: map, bufSize
      integer(2), dimension(*) :: values
    end subroutine
    subroutine fglGetnPolygonStipple(bufSize, pattern)
      integer(4), intent(in) :: bufSize
      integer(1), dimension(*) :: pattern
    end subroutine
    subroutine fglGetnPolygonStippleARB(bufSize, pattern)
      integer(4), intent(in) :: bufSize
      integer(1), dimension(*) :: pattern
    end subroutine
    subroutine fglGetnSeparableFilter(target, format, type, rowBufSize, &
        row, columnBufSize, column, span)
      integer(4), intent(in) :: target, format, type, rowBufSize
      integer(1), dimension(*), target :: row
      integer(4), intent(in) :: columnBufSize
      integer(1), dimension(*), target :: column, span
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: row
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: column
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: span
    end subroutine
    subroutine fglGetnSeparableFilterARB(target, format, type, rowBufSize, &
        row, columnBufSize, column, span)
      integer(4), intent(in) :: target, format, type, rowBufSize
      integer(1), dimension(*), target :: row
      integer(4), intent(in) :: columnBufSize
      integer(1), dimension(*), target :: column, span
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: row
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: column
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: span
    end subroutine
    subroutine fglGetnTexImage(target, level, format, type, &
        bufSize, pixels)
      integer(4), intent(in) :: target, level, format, type, &
        bufSize
      integer(1), dimension(*), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglGetnTexImageARB(target, level, format, type, &
        bufSize, img)
      integer(4), intent(in) :: target, level, format, type, &
        bufSize
      integer(1), dimension(*), target :: img
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: img
    end subroutine
    subroutine fglGetnUniformdv(program, location, bufSize, params)
      integer(4), intent(in) :: program, location, bufSize
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetnUniformdvARB(program, location, bufSize, params)
      integer(4), intent(in) :: program, location, bufSize
      real(8), dimension(*) :: params
    end subroutine
    subroutine fglGetnUniformfv(program, location, bufSize, params)
      integer(4), intent(in) :: program, location, bufSize
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetnUniformfvARB(program, location, bufSize, params)
      integer(4), intent(in) :: program, location, bufSize
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetnUniformfvEXT(program, location, bufSize, params)
      integer(4), intent(in) :: program, location, bufSize
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetnUniformfvKHR(program, location, bufSize, params)
      integer(4), intent(in) :: program, location, bufSize
      real(4), dimension(*) :: params
    end subroutine
    subroutine fglGetnUniformi64vARB(program, location, bufSize, params)
      integer(4), intent(in) :: program, location, bufSize
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetnUniformiv(program, location, bufSize, params)
      integer(4), intent(in) :: program, location, bufSize
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetnUniformivARB(program, location, bufSize, params)
      integer(4), intent(in) :: program, location, bufSize
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetnUniformivEXT(program, location, bufSize, params)
      integer(4), intent(in) :: program, location, bufSize
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetnUniformivKHR(program, location, bufSize, params)
      integer(4), intent(in) :: program, location, bufSize
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetnUniformui64vARB(program, location, bufSize, params)
      integer(4), intent(in) :: program, location, bufSize
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglGetnUniformuiv(program, location, bufSize, params)
      integer(4), intent(in) :: program, location, bufSize
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetnUniformuivARB(program, location, bufSize, params)
      integer(4), intent(in) :: program, location, bufSize
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGetnUniformuivKHR(program, location, bufSize, params)
      integer(4), intent(in) :: program, location, bufSize
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglGlobalAlphaFactorbSUN(factor)
      integer(4), intent(in) :: factor
    end subroutine
    subroutine fglGlobalAlphaFactordSUN(factor)
      real(8), intent(in) :: factor
    end subroutine
    subroutine fglGlobalAlphaFactorfSUN(factor)
      real(4), intent(in) :: factor
    end subroutine
    subroutine fglGlobalAlphaFactoriSUN(factor)
      integer(4), intent(in) :: factor
    end subroutine
    subroutine fglGlobalAlphaFactorsSUN(factor)
      integer(4), intent(in) :: factor
    end subroutine
    subroutine fglGlobalAlphaFactorubSUN(factor)
      integer(4), intent(in) :: factor
    end subroutine
    subroutine fglGlobalAlphaFactoruiSUN(factor)
      integer(4), intent(in) :: factor
    end subroutine
    subroutine fglGlobalAlphaFactorusSUN(factor)
      integer(4), intent(in) :: factor
    end subroutine
    subroutine fglGpuSyncAcquireNVX()
    end subroutine
    subroutine fglGpuSyncCreateNVX()
    end subroutine
    subroutine fglGpuSyncDestroyNVX()
    end subroutine
    subroutine fglGpuSyncReleaseNVX()
    end subroutine
    subroutine fglHint(target, mode)
      integer(4), intent(in) :: target, mode
    end subroutine
    subroutine fglHintPGI(target, mode)
      integer(4), intent(in) :: target, mode
    end subroutine
    subroutine fglHistogram(target, width, internalformat, sink)
      integer(4), intent(in) :: target, width, internalformat
      logical, intent(in) :: sink
    end subroutine
    subroutine fglHistogramEXT(target, width, internalformat, sink)
      integer(4), intent(in) :: target, width, internalformat
      logical, intent(in) :: sink
    end subroutine
    subroutine fglIglooInterfaceSGIX(pname, params)
      integer(4), intent(in) :: pname
      integer(1), dimension(*), intent(in), target :: params
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: params
    end subroutine
    subroutine fglImageTransformParameterfHP(target, pname, param)
      integer(4), intent(in) :: target, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglImageTransformParameterfvHP(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglImageTransformParameteriHP(target, pname, param)
      integer(4), intent(in) :: target, pname, param
    end subroutine
    subroutine fglImageTransformParameterivHP(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglImportMemoryFdEXT(memory, size, handleType, fd)
      integer(4), intent(in) :: memory
      integer(8), intent(in) :: size
      integer(4), intent(in) :: handleType, fd
    end subroutine
    subroutine fglImportMemoryWin32HandleEXT(memory, size, handleType, handle)
      integer(4), intent(in) :: memory
      integer(8), intent(in) :: size
      integer(4), intent(in) :: handleType
      integer(1), dimension(*), target :: handle
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: handle
    end subroutine
    subroutine fglImportMemoryWin32NameEXT(memory, size, handleType, name)
      integer(4), intent(in) :: memory
      integer(8), intent(in) :: size
      integer(4), intent(in) :: handleType
      integer(1), dimension(*), intent(in), target :: name
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: name
    end subroutine
    subroutine fglImportSemaphoreFdEXT(semaphore, handleType, fd)
      integer(4), intent(in) :: semaphore, handleType, fd
    end subroutine
    subroutine fglImportSemaphoreWin32HandleEXT(semaphore, handleType, handle)
      integer(4), intent(in) :: semaphore, handleType
      integer(1), dimension(*), target :: handle
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: handle
    end subroutine
    subroutine fglImportSemaphoreWin32NameEXT(semaphore, handleType, name)
      integer(4), intent(in) :: semaphore, handleType
      integer(1), dimension(*), intent(in), target :: name
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: name
    end subroutine
    integer(8) function fglImportSyncEXT(external_sync_type, external_sync, flags)
      integer(4), intent(in) :: external_sync_type
      integer(8), intent(in) :: external_sync
      integer(4), intent(in) :: flags
    end function
    subroutine fglIndexFormatNV(type, stride)
      integer(4), intent(in) :: type, stride
    end subroutine
    subroutine fglIndexFuncEXT(func, ref)
      integer(4), intent(in) :: func
      real(4), intent(in) :: ref
    end subroutine
    subroutine fglIndexMask(mask)
      integer(4), intent(in) :: mask
    end subroutine
    subroutine fglIndexMaterialEXT(face, mode)
      integer(4), intent(in) :: face, mode
    end subroutine
    subroutine fglIndexPointer(type, stride, pointer)
      integer(4), intent(in) :: type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglIndexPointerEXT(type, stride, count, pointer)
      integer(4), intent(in) :: type, stride, count
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglIndexPointerListIBM(type, stride, pointer, ptrstride)
      integer(4), intent(in) :: type, stride
      integer(8), dimension(*), intent(in) :: pointer
      integer(4), intent(in) :: ptrstride
    end subroutine
    subroutine fglIndexd(c)
      real(8), intent(in) :: c
    end subroutine
    subroutine fglIndexdv(c)
      real(8), dimension(*), intent(in) :: c
    end subroutine
    subroutine fglIndexf(c)
      real(4), intent(in) :: c
    end subroutine
    subroutine fglIndexfv(c)
      real(4), dimension(*), intent(in) :: c
    end subroutine
    subroutine fglIndexi(c)
      integer(4), intent(in) :: c
    end subroutine
    subroutine fglIndexiv(c)
      integer(4), dimension(*), intent(in) :: c
    end subroutine
    subroutine fglIndexs(c)
      integer(4), intent(in) :: c
    end subroutine
    subroutine fglIndexsv(c)
      integer(2), dimension(*), intent(in) :: c
    end subroutine
    subroutine fglIndexub(c)
      integer(4), intent(in) :: c
    end subroutine
    subroutine fglIndexubv(c)
      integer(1), dimension(*), intent(in) :: c
    end subroutine
    subroutine fglIndexxOES(component)
      integer(4), intent(in) :: component
    end subroutine
    subroutine fglIndexxvOES(component)
      integer(4), dimension(*), intent(in) :: component
    end subroutine
    subroutine fglInitNames()
    end subroutine
    subroutine fglInsertComponentEXT(res, src, num)
      integer(4), intent(in) :: res, src, num
    end subroutine
    subroutine fglInsertEventMarkerEXT(length, marker)
      integer(4), intent(in) :: length
      character(*), intent(in) :: marker
    end subroutine
    subroutine fglInstrumentsBufferSGIX(size, buffer)
      integer(4), intent(in) :: size
      integer(4), dimension(*) :: buffer
    end subroutine
    subroutine fglInterleavedArrays(format, stride, pointer)
      integer(4), intent(in) :: format, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglInterpolatePathsNV(resultPath, pathA, pathB, weight)
      integer(4), intent(in) :: resultPath, pathA, pathB
      real(4), intent(in) :: weight
    end subroutine
    subroutine fglInvalidateBufferData(buffer)
      integer(4), intent(in) :: buffer
    end subroutine
    subroutine fglInvalidateBufferSubData(buffer, offset, length)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: offset, length
    end subroutine
    subroutine fglInvalidateFramebuffer(target, numAttachments, attachments)
      integer(4), intent(in) :: target, numAttachments
      integer(4), dimension(*), intent(in) :: attachments
    end subroutine
    subroutine fglInvalidateNamedFramebufferData(framebuffer, numAttachments, attachments)
      integer(4), intent(in) :: framebuffer, numAttachments
      integer(4), dimension(*), intent(in) :: attachments
    end subroutine
    subroutine fglInvalidateNamedFramebufferSubData(framebuffer, numAttachments, attachments, x, &
        y, width, height)
      integer(4), intent(in) :: framebuffer, numAttachments
      integer(4), dimension(*), intent(in) :: attachments
      integer(4), intent(in) :: x, y, width, height
    end subroutine
    subroutine fglInvalidateSubFramebuffer(target, numAttachments, attachments, x, &
        y, width, height)
      integer(4), intent(in) :: target, numAttachments
      integer(4), dimension(*), intent(in) :: attachments
      integer(4), intent(in) :: x, y, width, height
    end subroutine
    subroutine fglInvalidateTexImage(texture, level)
      integer(4), intent(in) :: texture, level
    end subroutine
    subroutine fglInvalidateTexSubImage(texture, level, xoffset, yoffset, &
        zoffset, width, height, depth)
      integer(4), intent(in) :: texture, level, xoffset, yoffset, &
        zoffset, width, height, depth
    end subroutine
    logical function fglIsAsyncMarkerSGIX(marker)
      integer(4), intent(in) :: marker
    end function
    logical function fglIsBuffer(buffer)
      integer(4), intent(in) :: buffer
    end function
    logical function fglIsBufferARB(buffer)
      integer(4), intent(in) :: buffer
    end function
    logical function fglIsBufferResidentNV(target)
      integer(4), intent(in) :: target
    end function
    logical function fglIsCommandListNV(list)
      integer(4), intent(in) :: list
    end function
    logical function fglIsEnabled(cap)
      integer(4), intent(in) :: cap
    end function
    logical function fglIsEnabledIndexedEXT(target, index)
      integer(4), intent(in) :: target, index
    end function
    logical function fglIsEnabledi(target, index)
      integer(4), intent(in) :: target, index
    end function
    logical function fglIsEnablediEXT(target, index)
      integer(4), intent(in) :: target, index
    end function
    logical function fglIsEnablediNV(target, index)
      integer(4), intent(in) :: target, index
    end function
    logical function fglIsEnablediOES(target, index)
      integer(4), intent(in) :: target, index
    end function
    logical function fglIsFenceAPPLE(fence)
      integer(4), intent(in) :: fence
    end function
    logical function fglIsFenceNV(fence)
      integer(4), intent(in) :: fence
    end function
    logical function fglIsFramebuffer(framebuffer)
      integer(4), intent(in) :: framebuffer
    end function
    logical function fglIsFramebufferEXT(framebuffer)
      integer(4), intent(in) :: framebuffer
    end function
    logical function fglIsFramebufferOES(framebuffer)
      integer(4), intent(in) :: framebuffer
    end function
    logical function fglIsImageHandleResidentARB(handle)
      integer(8), intent(in) :: handle
    end function
    logical function fglIsImageHandleResidentNV(handle)
      integer(8), intent(in) :: handle
    end function
    logical function fglIsList(list)
      integer(4), intent(in) :: list
    end function
    logical function fglIsMemoryObjectEXT(memoryObject)
      integer(4), intent(in) :: memoryObject
    end function
    logical function fglIsNameAMD(identifier, name)
      integer(4), intent(in) :: identifier, name
    end function
    logical function fglIsNamedBufferResidentNV(buffer)
      integer(4), intent(in) :: buffer
    end function
    logical function fglIsNamedStringARB(namelen, name)
      integer(4), intent(in) :: namelen
      character(*), intent(in) :: name
    end function
    logical function fglIsObjectBufferATI(buffer)
      integer(4), intent(in) :: buffer
    end function
    logical function fglIsOcclusionQueryNV(id)
      integer(4), intent(in) :: id
    end function
    logical function fglIsPathNV(path)
      integer(4), intent(in) :: path
    end function
    logical function fglIsPointInFillPathNV(path, mask, x, y)
      integer(4), intent(in) :: path, mask
      real(4), intent(in) :: x, y
    end function
    logical function fglIsPointInStrokePathNV(path, x, y)
      integer(4), intent(in) :: path
      real(4), intent(in) :: x, y
    end function
    logical function fglIsProgram(program)
      integer(4), intent(in) :: program
    end function
    logical function fglIsProgramARB(program)
      integer(4), intent(in) :: program
    end function
    logical function fglIsProgramNV(id)
      integer(4), intent(in) :: id
    end function
    logical function fglIsProgramPipeline(pipeline)
      integer(4), intent(in) :: pipeline
    end function
    logical function fglIsProgramPipelineEXT(pipeline)
      integer(4), intent(in) :: pipeline
    end function
    logical function fglIsQuery(id)
      integer(4), intent(in) :: id
    end function
    logical function fglIsQueryARB(id)
      integer(4), intent(in) :: id
    end function
    logical function fglIsQueryEXT(id)
      integer(4), intent(in) :: id
    end function
    logical function fglIsRenderbuffer(renderbuffer)
      integer(4), intent(in) :: renderbuffer
    end function
    logical function fglIsRenderbufferEXT(renderbuffer)
      integer(4), intent(in) :: renderbuffer
    end function
    logical function fglIsRenderbufferOES(renderbuffer)
      integer(4), intent(in) :: renderbuffer
    end function
    logical function fglIsSampler(sampler)
      integer(4), intent(in) :: sampler
    end function
    logical function fglIsSemaphoreEXT(semaphore)
      integer(4), intent(in) :: semaphore
    end function
    logical function fglIsShader(shader)
      integer(4), intent(in) :: shader
    end function
    logical function fglIsStateNV(state)
      integer(4), intent(in) :: state
    end function
    logical function fglIsSync(sync)
      integer(8), intent(in) :: sync
    end function
    logical function fglIsSyncAPPLE(sync)
      integer(8), intent(in) :: sync
    end function
    logical function fglIsTexture(texture)
      integer(4), intent(in) :: texture
    end function
    logical function fglIsTextureEXT(texture)
      integer(4), intent(in) :: texture
    end function
    logical function fglIsTextureHandleResidentARB(handle)
      integer(8), intent(in) :: handle
    end function
    logical function fglIsTextureHandleResidentNV(handle)
      integer(8), intent(in) :: handle
    end function
    logical function fglIsTransformFeedback(id)
      integer(4), intent(in) :: id
    end function
    logical function fglIsTransformFeedbackEXT(id)
      integer(4), intent(in) :: id
    end function
    logical function fglIsTransformFeedbackNV(id)
      integer(4), intent(in) :: id
    end function
    logical function fglIsVariantEnabledEXT(id, cap)
      integer(4), intent(in) :: id, cap
    end function
    logical function fglIsVertexArray(array)
      integer(4), intent(in) :: array
    end function
    logical function fglIsVertexArrayAPPLE(array)
      integer(4), intent(in) :: array
    end function
    logical function fglIsVertexArrayOES(array)
      integer(4), intent(in) :: array
    end function
    logical function fglIsVertexAttribEnabledAPPLE(index, pname)
      integer(4), intent(in) :: index, pname
    end function
    subroutine fglLGPUCopyImageSubDataNVX(sourceGpu, destinationGpuMask, srcName, srcTarget, &
        srcLevel, srcX, srxY, srcZ, &
        dstName, dstTarget, dstLevel, dstX, &
        dstY, dstZ, width, height, &
        depth)
      integer(4), intent(in) :: sourceGpu, destinationGpuMask, srcName, srcTarget, &
        srcLevel, srcX, srxY, srcZ, &
        dstName, dstTarget, dstLevel, dstX, &
        dstY, dstZ, width, height, &
        depth
    end subroutine
    subroutine fglLGPUInterlockNVX()
    end subroutine
    subroutine fglLGPUNamedBufferSubDataNVX(gpuMask, buffer, offset, size, &
        data)
      integer(4), intent(in) :: gpuMask, buffer
      integer(8), intent(in) :: offset, size
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglLabelObjectEXT(type, object, length, label)
      integer(4), intent(in) :: type, object, length
      character(*), intent(in) :: label
    end subroutine
    subroutine fglLightEnviSGIX(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglLightModelf(pname, param)
      integer(4), intent(in) :: pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglLightModelfv(pname, params)
      integer(4), intent(in) :: pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglLightModeli(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglLightModeliv(pname, params)
      integer(4), intent(in) :: pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglLightModelx(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglLightModelxOES(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglLightModelxv(pname, param)
      integer(4), intent(in) :: pname
      integer(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglLightModelxvOES(pname, param)
      integer(4), intent(in) :: pname
      integer(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglLightf(light, pname, param)
      integer(4), intent(in) :: light, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglLightfv(light, pname, params)
      integer(4), intent(in) :: light, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglLighti(light, pname, param)
      integer(4), intent(in) :: light, pname, param
    end subroutine
    subroutine fglLightiv(light, pname, params)
      integer(4), intent(in) :: light, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglLightx(light, pname, param)
      integer(4), intent(in) :: light, pname, param
    end subroutine
    subroutine fglLightxOES(light, pname, param)
      integer(4), intent(in) :: light, pname, param
    end subroutine
    subroutine fglLightxv(light, pname, params)
      integer(4), intent(in) :: light, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglLightxvOES(light, pname, params)
      integer(4), intent(in) :: light, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglLineStipple(factor, pattern)
      integer(4), intent(in) :: factor, pattern
    end subroutine
    subroutine fglLineWidth(width)
      real(4), intent(in) :: width
    end subroutine
    subroutine fglLineWidthx(width)
      integer(4), intent(in) :: width
    end subroutine
    subroutine fglLineWidthxOES(width)
      integer(4), intent(in) :: width
    end subroutine
    subroutine fglLinkProgram(program)
      integer(4), intent(in) :: program
    end subroutine
    subroutine fglLinkProgramARB(programObj)
      integer(4), intent(in) :: programObj
    end subroutine
    subroutine fglListBase(base)
      integer(4), intent(in) :: base
    end subroutine
    subroutine fglListDrawCommandsStatesClientNV(list, segment, indirects, sizes, &
        states, fbos, count)
      integer(4), intent(in) :: list, segment
      integer(8), dimension(*), intent(in) :: indirects
      integer(4), dimension(*), intent(in) :: sizes, states, fbos
      integer(4), intent(in) :: count
    end subroutine
    subroutine fglListParameterfSGIX(list, pname, param)
      integer(4), intent(in) :: list, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglListParameterfvSGIX(list, pname, params)
      integer(4), intent(in) :: list, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglListParameteriSGIX(list, pname, param)
      integer(4), intent(in) :: list, pname, param
    end subroutine
    subroutine fglListParameterivSGIX(list, pname, params)
      integer(4), intent(in) :: list, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglLoadIdentity()
    end subroutine
    subroutine fglLoadIdentityDeformationMapSGIX(mask)
      integer(4), intent(in) :: mask
    end subroutine
    subroutine fglLoadMatrixd(m)
      real(8), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglLoadMatrixf(m)
      real(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglLoadMatrixx(m)
      integer(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglLoadMatrixxOES(m)
      integer(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglLoadName(name)
      integer(4), intent(in) :: name
    end subroutine
    subroutine fglLoadPaletteFromModelViewMatrixOES()
    end subroutine
    subroutine fglLoadProgramNV(target, id, len, program)
      integer(4), intent(in) :: target, id, len
      integer(1), dimension(*), intent(in) :: program
    end subroutine
    subroutine fglLoadTransformEXT()
    end subroutine
    subroutine fglLoadTransposeMatrixd(m)
      real(8), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglLoadTransposeMatrixdARB(m)
      real(8), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglLoadTransposeMatrixf(m)
      real(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglLoadTransposeMatrixfARB(m)
      real(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglLoadTransposeMatrixxOES(m)
      integer(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglLockArraysEXT(first, count)
      integer(4), intent(in) :: first, count
    end subroutine
    subroutine fglLogicOp(opcode)
      integer(4), intent(in) :: opcode
    end subroutine
    subroutine fglMakeBufferNonResidentNV(target)
      integer(4), intent(in) :: target
    end subroutine
    subroutine fglMakeBufferResidentNV(target, access)
      integer(4), intent(in) :: target, access
    end subroutine
    subroutine fglMakeImageHandleNonResidentARB(handle)
      integer(8), intent(in) :: handle
    end subroutine
    subroutine fglMakeImageHandleNonResidentNV(handle)
      integer(8), intent(in) :: handle
    end subroutine
    subroutine fglMakeImageHandleResidentARB(handle, access)
      integer(8), intent(in) :: handle
      integer(4), intent(in) :: access
    end subroutine
    subroutine fglMakeImageHandleResidentNV(handle, access)
      integer(8), intent(in) :: handle
      integer(4), intent(in) :: access
    end subroutine
    subroutine fglMakeNamedBufferNonResidentNV(buffer)
      integer(4), intent(in) :: buffer
    end subroutine
    subroutine fglMakeNamedBufferResidentNV(buffer, access)
      integer(4), intent(in) :: buffer, access
    end subroutine
    subroutine fglMakeTextureHandleNonResidentARB(handle)
      integer(8), intent(in) :: handle
    end subroutine
    subroutine fglMakeTextureHandleNonResidentNV(handle)
      integer(8), intent(in) :: handle
    end subroutine
    subroutine fglMakeTextureHandleResidentARB(handle)
      integer(8), intent(in) :: handle
    end subroutine
    subroutine fglMakeTextureHandleResidentNV(handle)
      integer(8), intent(in) :: handle
    end subroutine
    subroutine fglMap1d(target, u1, u2, stride, &
        order, points)
      integer(4), intent(in) :: target
      real(8), intent(in) :: u1, u2
      integer(4), intent(in) :: stride, order
      real(8), dimension(*), intent(in) :: points
    end subroutine
    subroutine fglMap1f(target, u1, u2, stride, &
        order, points)
      integer(4), intent(in) :: target
      real(4), intent(in) :: u1, u2
      integer(4), intent(in) :: stride, order
      real(4), dimension(*), intent(in) :: points
    end subroutine
    subroutine fglMap1xOES(target, u1, u2, stride, &
        order, points)
      integer(4), intent(in) :: target, u1, u2, stride, &
        order, points
    end subroutine
    subroutine fglMap2d(target, u1, u2, ustride, &
        uorder, v1, v2, vstride, &
        vorder, points)
      integer(4), intent(in) :: target
      real(8), intent(in) :: u1, u2
      integer(4), intent(in) :: ustride, uorder
      real(8), intent(in) :: v1, v2
      integer(4), intent(in) :: vstride, vorder
      real(8), dimension(*), intent(in) :: points
    end subroutine
    subroutine fglMap2f(target, u1, u2, ustride, &
        uorder, v1, v2, vstride, &
        vorder, points)
      integer(4), intent(in) :: target
      real(4), intent(in) :: u1, u2
      integer(4), intent(in) :: ustride, uorder
      real(4), intent(in) :: v1, v2
      integer(4), intent(in) :: vstride, vorder
      real(4), dimension(*), intent(in) :: points
    end subroutine
    subroutine fglMap2xOES(target, u1, u2, ustride, &
        uorder, v1, v2, vstride, &
        vorder, points)
      integer(4), intent(in) :: target, u1, u2, ustride, &
        uorder, v1, v2, vstride, &
        vorder, points
    end subroutine
    integer(8) function fglMapBuffer(target, access)
      integer(4), intent(in) :: target, access
    end function
    integer(8) function fglMapBufferARB(target, access)
      integer(4), intent(in) :: target, access
    end function
    integer(8) function fglMapBufferOES(target, access)
      integer(4), intent(in) :: target, access
    end function
    integer(8) function fglMapBufferRange(target, offset, length, access)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: offset, length
      integer(4), intent(in) :: access
    end function
    integer(8) function fglMapBufferRangeEXT(target, offset, length, access)
      integer(4), intent(in) :: target
      integer(8), intent(in) :: offset, length
      integer(4), intent(in) :: access
    end function
    subroutine fglMapControlPointsNV(target, index, type, ustride, &
        vstride, uorder, vorder, packed, &
        points)
      integer(4), intent(in) :: target, index, type, ustride, &
        vstride, uorder, vorder
      logical, intent(in) :: packed
      integer(1), dimension(*), intent(in), target :: points
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: points
    end subroutine
    subroutine fglMapGrid1d(un, u1, u2)
      integer(4), intent(in) :: un
      real(8), intent(in) :: u1, u2
    end subroutine
    subroutine fglMapGrid1f(un, u1, u2)
      integer(4), intent(in) :: un
      real(4), intent(in) :: u1, u2
    end subroutine
    subroutine fglMapGrid1xOES(n, u1, u2)
      integer(4), intent(in) :: n, u1, u2
    end subroutine
    subroutine fglMapGrid2d(un, u1, u2, vn, &
        v1, v2)
      integer(4), intent(in) :: un
      real(8), intent(in) :: u1, u2
      integer(4), intent(in) :: vn
      real(8), intent(in) :: v1, v2
    end subroutine
    subroutine fglMapGrid2f(un, u1, u2, vn, &
        v1, v2)
      integer(4), intent(in) :: un
      real(4), intent(in) :: u1, u2
      integer(4), intent(in) :: vn
      real(4), intent(in) :: v1, v2
    end subroutine
    subroutine fglMapGrid2xOES(n, u1, u2, v1, &
        v2)
      integer(4), intent(in) :: n, u1, u2, v1, &
        v2
    end subroutine
    integer(8) function fglMapNamedBuffer(buffer, access)
      integer(4), intent(in) :: buffer, access
    end function
    integer(8) function fglMapNamedBufferEXT(buffer, access)
      integer(4), intent(in) :: buffer, access
    end function
    integer(8) function fglMapNamedBufferRange(buffer, offset, length, access)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: offset, length
      integer(4), intent(in) :: access
    end function
    integer(8) function fglMapNamedBufferRangeEXT(buffer, offset, length, access)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: offset, length
      integer(4), intent(in) :: access
    end function
    integer(8) function fglMapObjectBufferATI(buffer)
      integer(4), intent(in) :: buffer
    end function
    subroutine fglMapParameterfvNV(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglMapParameterivNV(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    integer(8) function fglMapTexture2DINTEL(texture, level, access, stride, &
        layout)
      integer(4), intent(in) :: texture, level, access
      integer(4), dimension(*) :: stride, layout
    end function
    subroutine fglMapVertexAttrib1dAPPLE(index, size, u1, u2, &
        stride, order, points)
      integer(4), intent(in) :: index, size
      real(8), intent(in) :: u1, u2
      integer(4), intent(in) :: stride, order
      real(8), dimension(*), intent(in) :: points
    end subroutine
    subroutine fglMapVertexAttrib1fAPPLE(index, size, u1, u2, &
        stride, order, points)
      integer(4), intent(in) :: index, size
      real(4), intent(in) :: u1, u2
      integer(4), intent(in) :: stride, order
      real(4), dimension(*), intent(in) :: points
    end subroutine
    subroutine fglMapVertexAttrib2dAPPLE(index, size, u1, u2, &
        ustride, uorder, v1, v2, &
        vstride, vorder, points)
      integer(4), intent(in) :: index, size
      real(8), intent(in) :: u1, u2
      integer(4), intent(in) :: ustride, uorder
      real(8), intent(in) :: v1, v2
      integer(4), intent(in) :: vstride, vorder
      real(8), dimension(*), intent(in) :: points
    end subroutine
    subroutine fglMapVertexAttrib2fAPPLE(index, size, u1, u2, &
        ustride, uorder, v1, v2, &
        vstride, vorder, points)
      integer(4), intent(in) :: index, size
      real(4), intent(in) :: u1, u2
      integer(4), intent(in) :: ustride, uorder
      real(4), intent(in) :: v1, v2
      integer(4), intent(in) :: vstride, vorder
      real(4), dimension(*), intent(in) :: points
    end subroutine
    subroutine fglMaterialf(face, pname, param)
      integer(4), intent(in) :: face, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglMaterialfv(face, pname, params)
      integer(4), intent(in) :: face, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglMateriali(face, pname, param)
      integer(4), intent(in) :: face, pname, param
    end subroutine
    subroutine fglMaterialiv(face, pname, params)
      integer(4), intent(in) :: face, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglMaterialx(face, pname, param)
      integer(4), intent(in) :: face, pname, param
    end subroutine
    subroutine fglMaterialxOES(face, pname, param)
      integer(4), intent(in) :: face, pname, param
    end subroutine
    subroutine fglMaterialxv(face, pname, param)
      integer(4), intent(in) :: face, pname
      integer(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglMaterialxvOES(face, pname, param)
      integer(4), intent(in) :: face, pname
      integer(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglMatrixFrustumEXT(mode, left, right, bottom, &
        top, zNear, zFar)
      integer(4), intent(in) :: mode
      real(8), intent(in) :: left, right, bottom, top, &
        zNear, zFar
    end subroutine
    subroutine fglMatrixIndexPointerARB(size, type, stride, pointer)
      integer(4), intent(in) :: size, type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglMatrixIndexPointerOES(size, type, stride, pointer)
      integer(4), intent(in) :: size, type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglMatrixIndexubvARB(size, indices)
      integer(4), intent(in) :: size
      integer(1), dimension(*), intent(in) :: indices
    end subroutine
    subroutine fglMatrixIndexuivARB(size, indices)
      integer(4), intent(in) :: size
      integer(4), dimension(*), intent(in) :: indices
    end subroutine
    subroutine fglMatrixIndexusvARB(size, indices)
      integer(4), intent(in) :: size
      integer(2), dimension(*), intent(in) :: indices
    end subroutine
    subroutine fglMatrixLoad3x2fNV(matrixMode, m)
      integer(4), intent(in) :: matrixMode
      real(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMatrixLoad3x3fNV(matrixMode, m)
      integer(4), intent(in) :: matrixMode
      real(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMatrixLoadIdentityEXT(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglMatrixLoadTranspose3x3fNV(matrixMode, m)
      integer(4), intent(in) :: matrixMode
      real(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMatrixLoadTransposedEXT(mode, m)
      integer(4), intent(in) :: mode
      real(8), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMatrixLoadTransposefEXT(mode, m)
      integer(4), intent(in) :: mode
      real(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMatrixLoaddEXT(mode, m)
      integer(4), intent(in) :: mode
      real(8), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMatrixLoadfEXT(mode, m)
      integer(4), intent(in) :: mode
      real(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMatrixMode(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglMatrixMult3x2fNV(matrixMode, m)
      integer(4), intent(in) :: matrixMode
      real(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMatrixMult3x3fNV(matrixMode, m)
      integer(4), intent(in) :: matrixMode
      real(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMatrixMultTranspose3x3fNV(matrixMode, m)
      integer(4), intent(in) :: matrixMode
      real(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMatrixMultTransposedEXT(mode, m)
      integer(4), intent(in) :: mode
      real(8), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMatrixMultTransposefEXT(mode, m)
      integer(4), intent(in) :: mode
      real(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMatrixMultdEXT(mode, m)
      integer(4), intent(in) :: mode
      real(8), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMatrixMultfEXT(mode, m)
      integer(4), intent(in) :: mode
      real(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMatrixOrthoEXT(mode, left, right, bottom, &
        top, zNear, zFar)
      integer(4), intent(in) :: mode
      real(8), intent(in) :: left, right, bottom, top, &
        zNear, zFar
    end subroutine
    subroutine fglMatrixPopEXT(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglMatrixPushEXT(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglMatrixRotatedEXT(mode, angle, x, y, &
        z)
      integer(4), intent(in) :: mode
      real(8), intent(in) :: angle, x, y, z
    end subroutine
    subroutine fglMatrixRotatefEXT(mode, angle, x, y, &
        z)
      integer(4), intent(in) :: mode
      real(4), intent(in) :: angle, x, y, z
    end subroutine
    subroutine fglMatrixScaledEXT(mode, x, y, z)
      integer(4), intent(in) :: mode
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglMatrixScalefEXT(mode, x, y, z)
      integer(4), intent(in) :: mode
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglMatrixTranslatedEXT(mode, x, y, z)
      integer(4), intent(in) :: mode
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglMatrixTranslatefEXT(mode, x, y, z)
      integer(4), intent(in) :: mode
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglMaxShaderCompilerThreadsARB(count)
      integer(4), intent(in) :: count
    end subroutine
    subroutine fglMaxShaderCompilerThreadsKHR(count)
      integer(4), intent(in) :: count
    end subroutine
    subroutine fglMemoryBarrier(barriers)
      integer(4), intent(in) :: barriers
    end subroutine
    subroutine fglMemoryBarrierByRegion(barriers)
      integer(4), intent(in) :: barriers
    end subroutine
    subroutine fglMemoryBarrierEXT(barriers)
      integer(4), intent(in) :: barriers
    end subroutine
    subroutine fglMemoryObjectParameterivEXT(memoryObject, pname, params)
      integer(4), intent(in) :: memoryObject, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglMinSampleShading(value)
      real(4), intent(in) :: value
    end subroutine
    subroutine fglMinSampleShadingARB(value)
      real(4), intent(in) :: value
    end subroutine
    subroutine fglMinSampleShadingOES(value)
      real(4), intent(in) :: value
    end subroutine
    subroutine fglMinmax(target, internalformat, sink)
      integer(4), intent(in) :: target, internalformat
      logical, intent(in) :: sink
    end subroutine
    subroutine fglMinmaxEXT(target, internalformat, sink)
      integer(4), intent(in) :: target, internalformat
      logical, intent(in) :: sink
    end subroutine
    subroutine fglMultMatrixd(m)
      real(8), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMultMatrixf(m)
      real(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMultMatrixx(m)
      integer(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMultMatrixxOES(m)
      integer(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMultTransformEXT()
    end subroutine
    subroutine fglMultTransposeMatrixd(m)
      real(8), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMultTransposeMatrixdARB(m)
      real(8), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMultTransposeMatrixf(m)
      real(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMultTransposeMatrixfARB(m)
      real(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMultTransposeMatrixxOES(m)
      integer(4), dimension(*), intent(in) :: m
    end subroutine
    subroutine fglMultiDrawArrays(mode, first, count, drawcount)
      integer(4), intent(in) :: mode
      integer(4), dimension(*), intent(in) :: first, count
      integer(4), intent(in) :: drawcount
    end subroutine
    subroutine fglMultiDrawArraysEXT(mode, first, count, primcount)
      integer(4), intent(in) :: mode
      integer(4), dimension(*), intent(in) :: first, count
      integer(4), intent(in) :: primcount
    end subroutine
    subroutine fglMultiDrawArraysIndirect(mode, indirect, drawcount, stride)
      integer(4), intent(in) :: mode
      integer(1), dimension(*), intent(in), target :: indirect
      integer(4), intent(in) :: drawcount, stride
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indirect
    end subroutine
    subroutine fglMultiDrawArraysIndirectAMD(mode, indirect, primcount, stride)
      integer(4), intent(in) :: mode
      integer(1), dimension(*), intent(in), target :: indirect
      integer(4), intent(in) :: primcount, stride
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indirect
    end subroutine
    subroutine fglMultiDrawArraysIndirectBindlessCountNV(mode, indirect, drawCount, maxDrawCount, &
        stride, vertexBufferCount)
      integer(4), intent(in) :: mode
      integer(1), dimension(*), intent(in), target :: indirect
      integer(4), intent(in) :: drawCount, maxDrawCount, stride, vertexBufferCount
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indirect
    end subroutine
    subroutine fglMultiDrawArraysIndirectBindlessNV(mode, indirect, drawCount, stride, &
        vertexBufferCount)
      integer(4), intent(in) :: mode
      integer(1), dimension(*), intent(in), target :: indirect
      integer(4), intent(in) :: drawCount, stride, vertexBufferCount
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indirect
    end subroutine
    subroutine fglMultiDrawArraysIndirectCount(mode, indirect, drawcount, maxdrawcount, &
        stride)
      integer(4), intent(in) :: mode
      integer(1), dimension(*), intent(in), target :: indirect
      integer(8), intent(in) :: drawcount
      integer(4), intent(in) :: maxdrawcount, stride
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indirect
    end subroutine
    subroutine fglMultiDrawArraysIndirectCountARB(mode, indirect, drawcount, maxdrawcount, &
        stride)
      integer(4), intent(in) :: mode
      integer(1), dimension(*), intent(in), target :: indirect
      integer(8), intent(in) :: drawcount
      integer(4), intent(in) :: maxdrawcount, stride
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indirect
    end subroutine
    subroutine fglMultiDrawArraysIndirectEXT(mode, indirect, drawcount, stride)
      integer(4), intent(in) :: mode
      integer(1), dimension(*), intent(in), target :: indirect
      integer(4), intent(in) :: drawcount, stride
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indirect
    end subroutine
    subroutine fglMultiDrawArraysSUN(mode, first, count, drawcount)
      integer(4), intent(in) :: mode
      integer(4), dimension(*), intent(in) :: first, count
      integer(4), intent(in) :: drawcount
    end subroutine
    subroutine fglMultiDrawElementArrayAPPLE(mode, first, count, primcount)
      integer(4), intent(in) :: mode
      integer(4), dimension(*), intent(in) :: first, count
      integer(4), intent(in) :: primcount
    end subroutine
    subroutine fglMultiDrawElements(mode, count, type, indices, &
        drawcount)
      integer(4), intent(in) :: mode
      integer(4), dimension(*), intent(in) :: count
      integer(4), intent(in) :: type
      integer(8), dimension(*), intent(in) :: indices
      integer(4), intent(in) :: drawcount
    end subroutine
    subroutine fglMultiDrawElementsBaseVertex(mode, count, type, indices, &
        drawcount, basevertex)
      integer(4), intent(in) :: mode
      integer(4), dimension(*), intent(in) :: count
      integer(4), intent(in) :: type
      integer(8), dimension(*), intent(in) :: indices
      integer(4), intent(in) :: drawcount
      integer(4), dimension(*), intent(in) :: basevertex
    end subroutine
    subroutine fglMultiDrawElementsBaseVertexEXT(mode, count, type, indices, &
        primcount, basevertex)
      integer(4), intent(in) :: mode
      integer(4), dimension(*), intent(in) :: count
      integer(4), intent(in) :: type
      integer(8), dimension(*), intent(in) :: indices
      integer(4), intent(in) :: primcount
      integer(4), dimension(*), intent(in) :: basevertex
    end subroutine
    subroutine fglMultiDrawElementsEXT(mode, count, type, indices, &
        primcount)
      integer(4), intent(in) :: mode
      integer(4), dimension(*), intent(in) :: count
      integer(4), intent(in) :: type
      integer(8), dimension(*), intent(in) :: indices
      integer(4), intent(in) :: primcount
    end subroutine
    subroutine fglMultiDrawElementsIndirect(mode, type, indirect, drawcount, &
        stride)
      integer(4), intent(in) :: mode, type
      integer(1), dimension(*), intent(in), target :: indirect
      integer(4), intent(in) :: drawcount, stride
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indirect
    end subroutine
    subroutine fglMultiDrawElementsIndirectAMD(mode, type, indirect, primcount, &
        stride)
      integer(4), intent(in) :: mode, type
      integer(1), dimension(*), intent(in), target :: indirect
      integer(4), intent(in) :: primcount, stride
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indirect
    end subroutine
    subroutine fglMultiDrawElementsIndirectBindlessCountNV(mode, type, indirect, drawCount, &
        maxDrawCount, stride, vertexBufferCount)
      integer(4), intent(in) :: mode, type
      integer(1), dimension(*), intent(in), target :: indirect
      integer(4), intent(in) :: drawCount, maxDrawCount, stride, vertexBufferCount
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indirect
    end subroutine
    subroutine fglMultiDrawElementsIndirectBindlessNV(mode, type, indirect, drawCount, &
        stride, vertexBufferCount)
      integer(4), intent(in) :: mode, type
      integer(1), dimension(*), intent(in), target :: indirect
      integer(4), intent(in) :: drawCount, stride, vertexBufferCount
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indirect
    end subroutine
    subroutine fglMultiDrawElementsIndirectCount(mode, type, indirect, drawcount, &
        maxdrawcount, stride)
      integer(4), intent(in) :: mode, type
      integer(1), dimension(*), intent(in), target :: indirect
      integer(8), intent(in) :: drawcount
      integer(4), intent(in) :: maxdrawcount, stride
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indirect
    end subroutine
    subroutine fglMultiDrawElementsIndirectCountARB(mode, type, indirect, drawcount, &
        maxdrawcount, stride)
      integer(4), intent(in) :: mode, type
      integer(1), dimension(*), intent(in), target :: indirect
      integer(8), intent(in) :: drawcount
      integer(4), intent(in) :: maxdrawcount, stride
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indirect
    end subroutine
    subroutine fglMultiDrawElementsIndirectEXT(mode, type, indirect, drawcount, &
        stride)
      integer(4), intent(in) :: mode, type
      integer(1), dimension(*), intent(in), target :: indirect
      integer(4), intent(in) :: drawcount, stride
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: indirect
    end subroutine
    subroutine fglMultiDrawElementsSUN(mode, count, type, indices, &
        drawcount)
      integer(4), intent(in) :: mode
      integer(4), dimension(*), intent(in) :: count
      integer(4), intent(in) :: type
      integer(8), dimension(*), intent(in) :: indices
      integer(4), intent(in) :: drawcount
    end subroutine
    subroutine fglMultiDrawMeshTasksIndirectCountNV(indirect, drawcount, maxdrawcount, stride)
      integer(8), intent(in) :: indirect, drawcount
      integer(4), intent(in) :: maxdrawcount, stride
    end subroutine
    subroutine fglMultiDrawMeshTasksIndirectNV(indirect, drawcount, stride)
      integer(8), intent(in) :: indirect
      integer(4), intent(in) :: drawcount, stride
    end subroutine
    subroutine fglMultiDrawRangeElementArrayAPPLE(mode, start, end, first, &
        count, primcount)
      integer(4), intent(in) :: mode, start, end
      integer(4), dimension(*), intent(in) :: first, count
      integer(4), intent(in) :: primcount
    end subroutine
    subroutine fglMultiModeDrawArraysIBM(mode, first, count, primcount, &
        modestride)
      integer(4), dimension(*), intent(in) :: mode, first, count
      integer(4), intent(in) :: primcount, modestride
    end subroutine
    subroutine fglMultiModeDrawElementsIBM(mode, count, type, indices, &
        primcount, modestride)
      integer(4), dimension(*), intent(in) :: mode, count
      integer(4), intent(in) :: type
      integer(8), dimension(*), intent(in) :: indices
      integer(4), intent(in) :: primcount, modestride
    end subroutine
    subroutine fglMultiTexBufferEXT(texunit, target, internalformat, buffer)
      integer(4), intent(in) :: texunit, target, internalformat, buffer
    end subroutine
    subroutine fglMultiTexCoord1bOES(texture, s)
      integer(4), intent(in) :: texture, s
    end subroutine
    subroutine fglMultiTexCoord1bvOES(texture, coords)
      integer(4), intent(in) :: texture
      integer(1), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglMultiTexCoord1d(target, s)
      integer(4), intent(in) :: target
      real(8), intent(in) :: s
    end subroutine
    subroutine fglMultiTexCoord1dARB(target, s)
      integer(4), intent(in) :: target
      real(8), intent(in) :: s
    end subroutine
    subroutine fglMultiTexCoord1dv(target, v)
      integer(4), intent(in) :: target
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord1dvARB(target, v)
      integer(4), intent(in) :: target
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord1f(target, s)
      integer(4), intent(in) :: target
      real(4), intent(in) :: s
    end subroutine
    subroutine fglMultiTexCoord1fARB(target, s)
      integer(4), intent(in) :: target
      real(4), intent(in) :: s
    end subroutine
    subroutine fglMultiTexCoord1fv(target, v)
      integer(4), intent(in) :: target
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord1fvARB(target, v)
      integer(4), intent(in) :: target
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord1hNV(target, s)
      integer(4), intent(in) :: target, s
    end subroutine
    subroutine fglMultiTexCoord1hvNV(target, v)
      integer(4), intent(in) :: target
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord1i(target, s)
      integer(4), intent(in) :: target, s
    end subroutine
    subroutine fglMultiTexCoord1iARB(target, s)
      integer(4), intent(in) :: target, s
    end subroutine
    subroutine fglMultiTexCoord1iv(target, v)
      integer(4), intent(in) :: target
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord1ivARB(target, v)
      integer(4), intent(in) :: target
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord1s(target, s)
      integer(4), intent(in) :: target, s
    end subroutine
    subroutine fglMultiTexCoord1sARB(target, s)
      integer(4), intent(in) :: target, s
    end subroutine
    subroutine fglMultiTexCoord1sv(target, v)
      integer(4), intent(in) :: target
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord1svARB(target, v)
      integer(4), intent(in) :: target
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord1x()
    end subroutine
    subroutine fglMultiTexCoord1xOES(texture, s)
      integer(4), intent(in) :: texture, s
    end subroutine
    subroutine fglMultiTexCoord1xv()
    end subroutine
    subroutine fglMultiTexCoord1xvOES(texture, coords)
      integer(4), intent(in) :: texture
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglMultiTexCoord2bOES(texture, s, t)
      integer(4), intent(in) :: texture, s, t
    end subroutine
    subroutine fglMultiTexCoord2bvOES(texture, coords)
      integer(4), intent(in) :: texture
      integer(1), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglMultiTexCoord2d(target, s, t)
      integer(4), intent(in) :: target
      real(8), intent(in) :: s, t
    end subroutine
    subroutine fglMultiTexCoord2dARB(target, s, t)
      integer(4), intent(in) :: target
      real(8), intent(in) :: s, t
    end subroutine
    subroutine fglMultiTexCoord2dv(target, v)
      integer(4), intent(in) :: target
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord2dvARB(target, v)
      integer(4), intent(in) :: target
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord2f(target, s, t)
      integer(4), intent(in) :: target
      real(4), intent(in) :: s, t
    end subroutine
    subroutine fglMultiTexCoord2fARB(target, s, t)
      integer(4), intent(in) :: target
      real(4), intent(in) :: s, t
    end subroutine
    subroutine fglMultiTexCoord2fv(target, v)
      integer(4), intent(in) :: target
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord2fvARB(target, v)
      integer(4), intent(in) :: target
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord2hNV(target, s, t)
      integer(4), intent(in) :: target, s, t
    end subroutine
    subroutine fglMultiTexCoord2hvNV(target, v)
      integer(4), intent(in) :: target
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord2i(target, s, t)
      integer(4), intent(in) :: target, s, t
    end subroutine
    subroutine fglMultiTexCoord2iARB(target, s, t)
      integer(4), intent(in) :: target, s, t
    end subroutine
    subroutine fglMultiTexCoord2iv(target, v)
      integer(4), intent(in) :: target
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord2ivARB(target, v)
      integer(4), intent(in) :: target
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord2s(target, s, t)
      integer(4), intent(in) :: target, s, t
    end subroutine
    subroutine fglMultiTexCoord2sARB(target, s, t)
      integer(4), intent(in) :: target, s, t
    end subroutine
    subroutine fglMultiTexCoord2sv(target, v)
      integer(4), intent(in) :: target
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord2svARB(target, v)
      integer(4), intent(in) :: target
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord2x()
    end subroutine
    subroutine fglMultiTexCoord2xOES(texture, s, t)
      integer(4), intent(in) :: texture, s, t
    end subroutine
    subroutine fglMultiTexCoord2xv()
    end subroutine
    subroutine fglMultiTexCoord2xvOES(texture, coords)
      integer(4), intent(in) :: texture
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglMultiTexCoord3bOES(texture, s, t, r)
      integer(4), intent(in) :: texture, s, t, r
    end subroutine
    subroutine fglMultiTexCoord3bvOES(texture, coords)
      integer(4), intent(in) :: texture
      integer(1), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglMultiTexCoord3d(target, s, t, r)
      integer(4), intent(in) :: target
      real(8), intent(in) :: s, t, r
    end subroutine
    subroutine fglMultiTexCoord3dARB(target, s, t, r)
      integer(4), intent(in) :: target
      real(8), intent(in) :: s, t, r
    end subroutine
    subroutine fglMultiTexCoord3dv(target, v)
      integer(4), intent(in) :: target
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord3dvARB(target, v)
      integer(4), intent(in) :: target
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord3f(target, s, t, r)
      integer(4), intent(in) :: target
      real(4), intent(in) :: s, t, r
    end subroutine
    subroutine fglMultiTexCoord3fARB(target, s, t, r)
      integer(4), intent(in) :: target
      real(4), intent(in) :: s, t, r
    end subroutine
    subroutine fglMultiTexCoord3fv(target, v)
      integer(4), intent(in) :: target
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord3fvARB(target, v)
      integer(4), intent(in) :: target
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord3hNV(target, s, t, r)
      integer(4), intent(in) :: target, s, t, r
    end subroutine
    subroutine fglMultiTexCoord3hvNV(target, v)
      integer(4), intent(in) :: target
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord3i(target, s, t, r)
      integer(4), intent(in) :: target, s, t, r
    end subroutine
    subroutine fglMultiTexCoord3iARB(target, s, t, r)
      integer(4), intent(in) :: target, s, t, r
    end subroutine
    subroutine fglMultiTexCoord3iv(target, v)
      integer(4), intent(in) :: target
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord3ivARB(target, v)
      integer(4), intent(in) :: target
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord3s(target, s, t, r)
      integer(4), intent(in) :: target, s, t, r
    end subroutine
    subroutine fglMultiTexCoord3sARB(target, s, t, r)
      integer(4), intent(in) :: target, s, t, r
    end subroutine
    subroutine fglMultiTexCoord3sv(target, v)
      integer(4), intent(in) :: target
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord3svARB(target, v)
      integer(4), intent(in) :: target
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord3x()
    end subroutine
    subroutine fglMultiTexCoord3xOES(texture, s, t, r)
      integer(4), intent(in) :: texture, s, t, r
    end subroutine
    subroutine fglMultiTexCoord3xv()
    end subroutine
    subroutine fglMultiTexCoord3xvOES(texture, coords)
      integer(4), intent(in) :: texture
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglMultiTexCoord4bOES(texture, s, t, r, &
        q)
      integer(4), intent(in) :: texture, s, t, r, &
        q
    end subroutine
    subroutine fglMultiTexCoord4bvOES(texture, coords)
      integer(4), intent(in) :: texture
      integer(1), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglMultiTexCoord4d(target, s, t, r, &
        q)
      integer(4), intent(in) :: target
      real(8), intent(in) :: s, t, r, q
    end subroutine
    subroutine fglMultiTexCoord4dARB(target, s, t, r, &
        q)
      integer(4), intent(in) :: target
      real(8), intent(in) :: s, t, r, q
    end subroutine
    subroutine fglMultiTexCoord4dv(target, v)
      integer(4), intent(in) :: target
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord4dvARB(target, v)
      integer(4), intent(in) :: target
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord4f(target, s, t, r, &
        q)
      integer(4), intent(in) :: target
      real(4), intent(in) :: s, t, r, q
    end subroutine
    subroutine fglMultiTexCoord4fARB(target, s, t, r, &
        q)
      integer(4), intent(in) :: target
      real(4), intent(in) :: s, t, r, q
    end subroutine
    subroutine fglMultiTexCoord4fv(target, v)
      integer(4), intent(in) :: target
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord4fvARB(target, v)
      integer(4), intent(in) :: target
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord4hNV(target, s, t, r, &
        q)
      integer(4), intent(in) :: target, s, t, r, &
        q
    end subroutine
    subroutine fglMultiTexCoord4hvNV(target, v)
      integer(4), intent(in) :: target
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord4i(target, s, t, r, &
        q)
      integer(4), intent(in) :: target, s, t, r, &
        q
    end subroutine
    subroutine fglMultiTexCoord4iARB(target, s, t, r, &
        q)
      integer(4), intent(in) :: target, s, t, r, &
        q
    end subroutine
    subroutine fglMultiTexCoord4iv(target, v)
      integer(4), intent(in) :: target
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord4ivARB(target, v)
      integer(4), intent(in) :: target
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord4s(target, s, t, r, &
        q)
      integer(4), intent(in) :: target, s, t, r, &
        q
    end subroutine
    subroutine fglMultiTexCoord4sARB(target, s, t, r, &
        q)
      integer(4), intent(in) :: target, s, t, r, &
        q
    end subroutine
    subroutine fglMultiTexCoord4sv(target, v)
      integer(4), intent(in) :: target
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord4svARB(target, v)
      integer(4), intent(in) :: target
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMultiTexCoord4x(texture, s, t, r, &
        q)
      integer(4), intent(in) :: texture, s, t, r, &
        q
    end subroutine
    subroutine fglMultiTexCoord4xOES(texture, s, t, r, &
        q)
      integer(4), intent(in) :: texture, s, t, r, &
        q
    end subroutine
    subroutine fglMultiTexCoord4xv()
    end subroutine
    subroutine fglMultiTexCoord4xvOES(texture, coords)
      integer(4), intent(in) :: texture
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglMultiTexCoordP1ui(texture, type, coords)
      integer(4), intent(in) :: texture, type, coords
    end subroutine
    subroutine fglMultiTexCoordP1uiv(texture, type, coords)
      integer(4), intent(in) :: texture, type
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglMultiTexCoordP2ui(texture, type, coords)
      integer(4), intent(in) :: texture, type, coords
    end subroutine
    subroutine fglMultiTexCoordP2uiv(texture, type, coords)
      integer(4), intent(in) :: texture, type
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglMultiTexCoordP3ui(texture, type, coords)
      integer(4), intent(in) :: texture, type, coords
    end subroutine
    subroutine fglMultiTexCoordP3uiv(texture, type, coords)
      integer(4), intent(in) :: texture, type
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglMultiTexCoordP4ui(texture, type, coords)
      integer(4), intent(in) :: texture, type, coords
    end subroutine
    subroutine fglMultiTexCoordP4uiv(texture, type, coords)
      integer(4), intent(in) :: texture, type
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglMultiTexCoordPointerEXT(texunit, size, type, stride, &
        pointer)
      integer(4), intent(in) :: texunit, size, type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglMultiTexEnvfEXT(texunit, target, pname, param)
      integer(4), intent(in) :: texunit, target, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglMultiTexEnvfvEXT(texunit, target, pname, params)
      integer(4), intent(in) :: texunit, target, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglMultiTexEnviEXT(texunit, target, pname, param)
      integer(4), intent(in) :: texunit, target, pname, param
    end subroutine
    subroutine fglMultiTexEnvivEXT(texunit, target, pname, params)
      integer(4), intent(in) :: texunit, target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglMultiTexGendEXT(texunit, coord, pname, param)
      integer(4), intent(in) :: texunit, coord, pname
      real(8), intent(in) :: param
    end subroutine
    subroutine fglMultiTexGendvEXT(texunit, coord, pname, params)
      integer(4), intent(in) :: texunit, coord, pname
      real(8), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglMultiTexGenfEXT(texunit, coord, pname, param)
      integer(4), intent(in) :: texunit, coord, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglMultiTexGenfvEXT(texunit, coord, pname, params)
      integer(4), intent(in) :: texunit, coord, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglMultiTexGeniEXT(texunit, coord, pname, param)
      integer(4), intent(in) :: texunit, coord, pname, param
    end subroutine
    subroutine fglMultiTexGenivEXT(texunit, coord, pname, params)
      integer(4), intent(in) :: texunit, coord, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglMultiTexImage1DEXT(texunit, target, level, internalformat, &
        width, border, format, type, &
        pixels)
      integer(4), intent(in) :: texunit, target, level, internalformat, &
        width, border, format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglMultiTexImage2DEXT(texunit, target, level, internalformat, &
        width, height, border, format, &
        type, pixels)
      integer(4), intent(in) :: texunit, target, level, internalformat, &
        width, height, border, format, &
        type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglMultiTexImage3DEXT(texunit, target, level, internalformat, &
        width, height, depth, border, &
        format, type, pixels)
      integer(4), intent(in) :: texunit, target, level, internalformat, &
        width, height, depth, border, &
        format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglMultiTexParameterIivEXT(texunit, target, pname, params)
      integer(4), intent(in) :: texunit, target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglMultiTexParameterIuivEXT(texunit, target, pname, params)
      integer(4), intent(in) :: texunit, target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglMultiTexParameterfEXT(texunit, target, pname, param)
      integer(4), intent(in) :: texunit, target, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglMultiTexParameterfvEXT(texunit, target, pname, params)
      integer(4), intent(in) :: texunit, target, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglMultiTexParameteriEXT(texunit, target, pname, param)
      integer(4), intent(in) :: texunit, target, pname, param
    end subroutine
    subroutine fglMultiTexParameterivEXT(texunit, target, pname, params)
      integer(4), intent(in) :: texunit, target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglMultiTexRenderbufferEXT(texunit, target, renderbuffer)
      integer(4), intent(in) :: texunit, target, renderbuffer
    end subroutine
    subroutine fglMultiTexSubImage1DEXT(texunit, target, level, xoffset, &
        width, format, type, pixels)
      integer(4), intent(in) :: texunit, target, level, xoffset, &
        width, format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglMultiTexSubImage2DEXT(texunit, target, level, xoffset, &
        yoffset, width, height, format, &
        type, pixels)
      integer(4), intent(in) :: texunit, target, level, xoffset, &
        yoffset, width, height, format, &
        type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglMultiTexSubImage3DEXT(texunit, target, level, xoffset, &
        yoffset, zoffset, width, height, &
        depth, format, type, pixels)
      integer(4), intent(in) :: texunit, target, level, xoffset, &
        yoffset, zoffset, width, height, &
        depth, format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglMulticastBarrierNV()
    end subroutine
    subroutine fglMulticastBlitFramebufferNV(srcGpu, dstGpu, srcX0, srcY0, &
        srcX1, srcY1, dstX0, dstY0, &
        dstX1, dstY1, mask, filter)
      integer(4), intent(in) :: srcGpu, dstGpu, srcX0, srcY0, &
        srcX1, srcY1, dstX0, dstY0, &
        dstX1, dstY1, mask, filter
    end subroutine
    subroutine fglMulticastBufferSubDataNV(gpuMask, buffer, offset, size, &
        data)
      integer(4), intent(in) :: gpuMask, buffer
      integer(8), intent(in) :: offset, size
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglMulticastCopyBufferSubDataNV(readGpu, writeGpuMask, readBuffer, writeBuffer, &
        readOffset, writeOffset, size)
      integer(4), intent(in) :: readGpu, writeGpuMask, readBuffer, writeBuffer
      integer(8), intent(in) :: readOffset, writeOffset, size
    end subroutine
    subroutine fglMulticastCopyImageSubDataNV(srcGpu, dstGpuMask, srcName, srcTarget, &
        srcLevel, srcX, srcY, srcZ, &
        dstName, dstTarget, dstLevel, dstX, &
        dstY, dstZ, srcWidth, srcHeight, &
        srcDepth)
      integer(4), intent(in) :: srcGpu, dstGpuMask, srcName, srcTarget, &
        srcLevel, srcX, srcY, srcZ, &
        dstName, dstTarget, dstLevel, dstX, &
        dstY, dstZ, srcWidth, srcHeight, &
        srcDepth
    end subroutine
    subroutine fglMulticastFramebufferSampleLocationsfvNV(gpu, framebuffer, start, count, &
        v)
      integer(4), intent(in) :: gpu, framebuffer, start, count
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglMulticastGetQueryObjecti64vNV(gpu, id, pname, params)
      integer(4), intent(in) :: gpu, id, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglMulticastGetQueryObjectivNV(gpu, id, pname, params)
      integer(4), intent(in) :: gpu, id, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglMulticastGetQueryObjectui64vNV(gpu, id, pname, params)
      integer(4), intent(in) :: gpu, id, pname
      integer(8), dimension(*) :: params
    end subroutine
    subroutine fglMulticastGetQueryObjectuivNV(gpu, id, pname, params)
      integer(4), intent(in) :: gpu, id, pname
      integer(4), dimension(*) :: params
    end subroutine
    subroutine fglMulticastScissorArrayvNVX()
    end subroutine
    subroutine fglMulticastViewportArrayvNVX()
    end subroutine
    subroutine fglMulticastViewportPositionWScaleNVX()
    end subroutine
    subroutine fglMulticastWaitSyncNV(signalGpu, waitGpuMask)
      integer(4), intent(in) :: signalGpu, waitGpuMask
    end subroutine
    subroutine fglNVENCInterOpFunctionNVX()
    end subroutine
    subroutine fglNamedBufferAttachMemoryNV(buffer, memory, offset)
      integer(4), intent(in) :: buffer, memory
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglNamedBufferData(buffer, size, data, usage)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: size
      integer(1), dimension(*), intent(in), target :: data
      integer(4), intent(in) :: usage
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglNamedBufferDataEXT(buffer, size, data, usage)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: size
      integer(1), dimension(*), intent(in), target :: data
      integer(4), intent(in) :: usage
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglNamedBufferPageCommitmentARB(buffer, offset, size, commit)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: offset, size
      logical, intent(in) :: commit
    end subroutine
    subroutine fglNamedBufferPageCommitmentEXT(buffer, offset, size, commit)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: offset, size
      logical, intent(in) :: commit
    end subroutine
    subroutine fglNamedBufferStorage(buffer, size, data, flags)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: size
      integer(1), dimension(*), intent(in), target :: data
      integer(4), intent(in) :: flags
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglNamedBufferStorageEXT(buffer, size, data, flags)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: size
      integer(1), dimension(*), intent(in), target :: data
      integer(4), intent(in) :: flags
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglNamedBufferStorageExternalEXT(buffer, offset, size, clientBuffer, &
        flags)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: offset, size, clientBuffer
      integer(4), intent(in) :: flags
    end subroutine
    subroutine fglNamedBufferStorageMemEXT(buffer, size, memory, offset)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: size
      integer(4), intent(in) :: memory
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglNamedBufferSubData(buffer, offset, size, data)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: offset, size
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglNamedBufferSubDataEXT(buffer, offset, size, data)
      integer(4), intent(in) :: buffer
      integer(8), intent(in) :: offset, size
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglNamedCopyBufferSubDataEXT(readBuffer, writeBuffer, readOffset, writeOffset, &
        size)
      integer(4), intent(in) :: readBuffer, writeBuffer
      integer(8), intent(in) :: readOffset, writeOffset, size
    end subroutine
    subroutine fglNamedFramebufferDrawBuffer(framebuffer, buf)
      integer(4), intent(in) :: framebuffer, buf
    end subroutine
    subroutine fglNamedFramebufferDrawBuffers(framebuffer, n, bufs)
      integer(4), intent(in) :: framebuffer, n
      integer(4), dimension(*), intent(in) :: bufs
    end subroutine
    subroutine fglNamedFramebufferParameteri(framebuffer, pname, param)
      integer(4), intent(in) :: framebuffer, pname, param
    end subroutine
    subroutine fglNamedFramebufferParameteriEXT(framebuffer, pname, param)
      integer(4), intent(in) :: framebuffer, pname, param
    end subroutine
    subroutine fglNamedFramebufferReadBuffer(framebuffer, src)
      integer(4), intent(in) :: framebuffer, src
    end subroutine
    subroutine fglNamedFramebufferRenderbuffer(framebuffer, attachment, renderbuffertarget, renderbuffer)
      integer(4), intent(in) :: framebuffer, attachment, renderbuffertarget, renderbuffer
    end subroutine
    subroutine fglNamedFramebufferRenderbufferEXT(framebuffer, attachment, renderbuffertarget, renderbuffer)
      integer(4), intent(in) :: framebuffer, attachment, renderbuffertarget, renderbuffer
    end subroutine
    subroutine fglNamedFramebufferSampleLocationsfvARB(framebuffer, start, count, v)
      integer(4), intent(in) :: framebuffer, start, count
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglNamedFramebufferSampleLocationsfvNV(framebuffer, start, count, v)
      integer(4), intent(in) :: framebuffer, start, count
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglNamedFramebufferSamplePositionsfvAMD(framebuffer, numsamples, pixelindex, values)
      integer(4), intent(in) :: framebuffer, numsamples, pixelindex
      real(4), dimension(*), intent(in) :: values
    end subroutine
    subroutine fglNamedFramebufferTexture(framebuffer, attachment, texture, level)
      integer(4), intent(in) :: framebuffer, attachment, texture, level
    end subroutine
    subroutine fglNamedFramebufferTexture1DEXT(framebuffer, attachment, textarget, texture, &
        level)
      integer(4), intent(in) :: framebuffer, attachment, textarget, texture, &
        level
    end subroutine
    subroutine fglNamedFramebufferTexture2DEXT(framebuffer, attachment, textarget, texture, &
        level)
      integer(4), intent(in) :: framebuffer, attachment, textarget, texture, &
        level
    end subroutine
    subroutine fglNamedFramebufferTexture3DEXT(framebuffer, attachment, textarget, texture, &
        level, zoffset)
      integer(4), intent(in) :: framebuffer, attachment, textarget, texture, &
        level, zoffset
    end subroutine
    subroutine fglNamedFramebufferTextureEXT(framebuffer, attachment, texture, level)
      integer(4), intent(in) :: framebuffer, attachment, texture, level
    end subroutine
    subroutine fglNamedFramebufferTextureFaceEXT(framebuffer, attachment, texture, level, &
        face)
      integer(4), intent(in) :: framebuffer, attachment, texture, level, &
        face
    end subroutine
    subroutine fglNamedFramebufferTextureLayer(framebuffer, attachment, texture, level, &
        layer)
      integer(4), intent(in) :: framebuffer, attachment, texture, level, &
        layer
    end subroutine
    subroutine fglNamedFramebufferTextureLayerEXT(framebuffer, attachment, texture, level, &
        layer)
      integer(4), intent(in) :: framebuffer, attachment, texture, level, &
        layer
    end subroutine
    subroutine fglNamedProgramLocalParameter4dEXT(program, target, index, x, &
        y, z, w)
      integer(4), intent(in) :: program, target, index
      real(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglNamedProgramLocalParameter4dvEXT(program, target, index, params)
      integer(4), intent(in) :: program, target, index
      real(8), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglNamedProgramLocalParameter4fEXT(program, target, index, x, &
        y, z, w)
      integer(4), intent(in) :: program, target, index
      real(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglNamedProgramLocalParameter4fvEXT(program, target, index, params)
      integer(4), intent(in) :: program, target, index
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglNamedProgramLocalParameterI4iEXT(program, target, index, x, &
        y, z, w)
      integer(4), intent(in) :: program, target, index, x, &
        y, z, w
    end subroutine
    subroutine fglNamedProgramLocalParameterI4ivEXT(program, target, index, params)
      integer(4), intent(in) :: program, target, index
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglNamedProgramLocalParameterI4uiEXT(program, target, index, x, &
        y, z, w)
      integer(4), intent(in) :: program, target, index, x, &
        y, z, w
    end subroutine
    subroutine fglNamedProgramLocalParameterI4uivEXT(program, target, index, params)
      integer(4), intent(in) :: program, target, index
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglNamedProgramLocalParameters4fvEXT(program, target, index, count, &
        params)
      integer(4), intent(in) :: program, target, index, count
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglNamedProgramLocalParametersI4ivEXT(program, target, index, count, &
        params)
      integer(4), intent(in) :: program, target, index, count
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglNamedProgramLocalParametersI4uivEXT(program, target, index, count, &
        params)
      integer(4), intent(in) :: program, target, index, count
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglNamedProgramStringEXT(program, target, format, len, &
        string)
      integer(4), intent(in) :: program, target, format, len
      integer(1), dimension(*), intent(in), target :: string
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: string
    end subroutine
    subroutine fglNamedRenderbufferStorage(renderbuffer, internalformat, width, height)
      integer(4), intent(in) :: renderbuffer, internalformat, width, height
    end subroutine
    subroutine fglNamedRenderbufferStorageEXT(renderbuffer, internalformat, width, height)
      integer(4), intent(in) :: renderbuffer, internalformat, width, height
    end subroutine
    subroutine fglNamedRenderbufferStorageMultisample(renderbuffer, samples, internalformat, width, &
        height)
      integer(4), intent(in) :: renderbuffer, samples, internalformat, width, &
        height
    end subroutine
    subroutine fglNamedRenderbufferStorageMultisampleAdvancedAMD(renderbuffer, samples, storageSamples, internalformat, &
        width, height)
      integer(4), intent(in) :: renderbuffer, samples, storageSamples, internalformat, &
        width, height
    end subroutine
    subroutine fglNamedRenderbufferStorageMultisampleCoverageEXT(renderbuffer, coverageSamples, colorSamples, internalformat, &
        width, height)
      integer(4), intent(in) :: renderbuffer, coverageSamples, colorSamples, internalformat, &
        width, height
    end subroutine
    subroutine fglNamedRenderbufferStorageMultisampleEXT(renderbuffer, samples, internalformat, width, &
        height)
      integer(4), intent(in) :: renderbuffer, samples, internalformat, width, &
        height
    end subroutine
    subroutine fglNamedStringARB(type, namelen, name, stringlen, &
        string)
      integer(4), intent(in) :: type, namelen
      character(*), intent(in) :: name
      integer(4), intent(in) :: stringlen
      character(*), intent(in) :: string
    end subroutine
    subroutine fglNewList(list, mode)
      integer(4), intent(in) :: list, mode
    end subroutine
    integer(4) function fglNewObjectBufferATI(size, pointer, usage)
      integer(4), intent(in) :: size
      integer(1), dimension(*), intent(in), target :: pointer
      integer(4), intent(in) :: usage
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end function
    subroutine fglNormal3b(nx, ny, nz)
      integer(4), intent(in) :: nx, ny, nz
    end subroutine
    subroutine fglNormal3bv(v)
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglNormal3d(nx, ny, nz)
      real(8), intent(in) :: nx, ny, nz
    end subroutine
    subroutine fglNormal3dv(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglNormal3f(nx, ny, nz)
      real(4), intent(in) :: nx, ny, nz
    end subroutine
    subroutine fglNormal3fVertex3fSUN(nx, ny, nz, x, &
        y, z)
      real(4), intent(in) :: nx, ny, nz, x, &
        y, z
    end subroutine
    subroutine fglNormal3fVertex3fvSUN(n, v)
      real(4), dimension(*), intent(in) :: n, v
    end subroutine
    subroutine fglNormal3fv(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglNormal3hNV(nx, ny, nz)
      integer(4), intent(in) :: nx, ny, nz
    end subroutine
    subroutine fglNormal3hvNV(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglNormal3i(nx, ny, nz)
      integer(4), intent(in) :: nx, ny, nz
    end subroutine
    subroutine fglNormal3iv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglNormal3s(nx, ny, nz)
      integer(4), intent(in) :: nx, ny, nz
    end subroutine
    subroutine fglNormal3sv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglNormal3x(nx, ny, nz)
      integer(4), intent(in) :: nx, ny, nz
    end subroutine
    subroutine fglNormal3xOES(nx, ny, nz)
      integer(4), intent(in) :: nx, ny, nz
    end subroutine
    subroutine fglNormal3xvOES(coords)
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglNormalFormatNV(type, stride)
      integer(4), intent(in) :: type, stride
    end subroutine
    subroutine fglNormalP3ui(type, coords)
      integer(4), intent(in) :: type, coords
    end subroutine
    subroutine fglNormalP3uiv(type, coords)
      integer(4), intent(in) :: type
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglNormalPointer(type, stride, pointer)
      integer(4), intent(in) :: type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglNormalPointerEXT(type, stride, count, pointer)
      integer(4), intent(in) :: type, stride, count
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglNormalPointerListIBM(type, stride, pointer, ptrstride)
      integer(4), intent(in) :: type, stride
      integer(8), dimension(*), intent(in) :: pointer
      integer(4), intent(in) :: ptrstride
    end subroutine
    subroutine fglNormalPointervINTEL(type, pointer)
      integer(4), intent(in) :: type
      integer(8), dimension(*), intent(in) :: pointer
    end subroutine
    subroutine fglNormalStream3bATI(stream, nx, ny, nz)
      integer(4), intent(in) :: stream, nx, ny, nz
    end subroutine
    subroutine fglNormalStream3bvATI(stream, coords)
      integer(4), intent(in) :: stream
      integer(1), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglNormalStream3dATI(stream, nx, ny, nz)
      integer(4), intent(in) :: stream
      real(8), intent(in) :: nx, ny, nz
    end subroutine
    subroutine fglNormalStream3dvATI(stream, coords)
      integer(4), intent(in) :: stream
      real(8), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglNormalStream3fATI(stream, nx, ny, nz)
      integer(4), intent(in) :: stream
      real(4), intent(in) :: nx, ny, nz
    end subroutine
    subroutine fglNormalStream3fvATI(stream, coords)
      integer(4), intent(in) :: stream
      real(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglNormalStream3iATI(stream, nx, ny, nz)
      integer(4), intent(in) :: stream, nx, ny, nz
    end subroutine
    subroutine fglNormalStream3ivATI(stream, coords)
      integer(4), intent(in) :: stream
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglNormalStream3sATI(stream, nx, ny, nz)
      integer(4), intent(in) :: stream, nx, ny, nz
    end subroutine
    subroutine fglNormalStream3svATI(stream, coords)
      integer(4), intent(in) :: stream
      integer(2), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglObjectLabel(identifier, name, length, label)
      integer(4), intent(in) :: identifier, name, length
      character(*), intent(in) :: label
    end subroutine
    subroutine fglObjectLabelKHR(identifier, name, length, label)
      integer(4), intent(in) :: identifier, name, length
      character(*), intent(in) :: label
    end subroutine
    subroutine fglObjectLabelOES(identifier, name, length, label)
      integer(4), intent(in) :: identifier, name, length
      character(*), intent(in) :: label
    end subroutine
    subroutine fglObjectPtrLabel(ptr, length, label)
      integer(1), dimension(*), intent(in), target :: ptr
      integer(4), intent(in) :: length
      character(*), intent(in) :: label
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: ptr
    end subroutine
    subroutine fglObjectPtrLabelKHR(ptr, length, label)
      integer(1), dimension(*), intent(in), target :: ptr
      integer(4), intent(in) :: length
      character(*), intent(in) :: label
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: ptr
    end subroutine
    subroutine fglObjectPtrLabelOES(ptr, length, label)
      integer(1), dimension(*), intent(in), target :: ptr
      integer(4), intent(in) :: length
      character(*), intent(in) :: label
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: ptr
    end subroutine
    integer(4) function fglObjectPurgeableAPPLE(objectType, name, option)
      integer(4), intent(in) :: objectType, name, option
    end function
    integer(4) function fglObjectUnpurgeableAPPLE(objectType, name, option)
      integer(4), intent(in) :: objectType, name, option
    end function
    subroutine fglOrtho(left, right, bottom, top, &
        zNear, zFar)
      real(8), intent(in) :: left, right, bottom, top, &
        zNear, zFar
    end subroutine
    subroutine fglOrthof(l, r, b, t, &
        n, f)
      real(4), intent(in) :: l, r, b, t, &
        n, f
    end subroutine
    subroutine fglOrthofOES(l, r, b, t, &
        n, f)
      real(4), intent(in) :: l, r, b, t, &
        n, f
    end subroutine
    subroutine fglOrthox(l, r, b, t, &
        n, f)
      integer(4), intent(in) :: l, r, b, t, &
        n, f
    end subroutine
    subroutine fglOrthoxOES(l, r, b, t, &
        n, f)
      integer(4), intent(in) :: l, r, b, t, &
        n, f
    end subroutine
    subroutine fglPNTrianglesfATI(pname, param)
      integer(4), intent(in) :: pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglPNTrianglesiATI(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglPassTexCoordATI(dst, coord, swizzle)
      integer(4), intent(in) :: dst, coord, swizzle
    end subroutine
    subroutine fglPassThrough(token)
      real(4), intent(in) :: token
    end subroutine
    subroutine fglPassThroughxOES(token)
      integer(4), intent(in) :: token
    end subroutine
    subroutine fglPatchParameterfv(pname, values)
      integer(4), intent(in) :: pname
      real(4), dimension(*), intent(in) :: values
    end subroutine
    subroutine fglPatchParameterfvEXT(pname, values)
      integer(4), intent(in) :: pname
      real(4), dimension(*), intent(in) :: values
    end subroutine
    subroutine fglPatchParameterfvNV(pname, values)
      integer(4), intent(in) :: pname
      real(4), dimension(*), intent(in) :: values
    end subroutine
    subroutine fglPatchParameteri(pname, value)
      integer(4), intent(in) :: pname, value
    end subroutine
    subroutine fglPatchParameteriEXT(pname, value)
      integer(4), intent(in) :: pname, value
    end subroutine
    subroutine fglPatchParameteriNV(pname, value)
      integer(4), intent(in) :: pname, value
    end subroutine
    subroutine fglPatchParameteriOES(pname, value)
      integer(4), intent(in) :: pname, value
    end subroutine
    subroutine fglPathColorGenNV(color, genMode, colorFormat, coeffs)
      integer(4), intent(in) :: color, genMode, colorFormat
      real(4), dimension(*), intent(in) :: coeffs
    end subroutine
    subroutine fglPathCommandsNV(path, numCommands, commands, numCoords, &
        coordType, coords)
      integer(4), intent(in) :: path, numCommands
      integer(1), dimension(*), intent(in) :: commands
      integer(4), intent(in) :: numCoords, coordType
      integer(1), dimension(*), intent(in), target :: coords
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: coords
    end subroutine
    subroutine fglPathCoordsNV(path, numCoords, coordType, coords)
      integer(4), intent(in) :: path, numCoords, coordType
      integer(1), dimension(*), intent(in), target :: coords
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: coords
    end subroutine
    subroutine fglPathCoverDepthFuncNV(func)
      integer(4), intent(in) :: func
    end subroutine
    subroutine fglPathDashArrayNV(path, dashCount, dashArray)
      integer(4), intent(in) :: path, dashCount
      real(4), dimension(*), intent(in) :: dashArray
    end subroutine
    subroutine fglPathFogGenNV(genMode)
      integer(4), intent(in) :: genMode
    end subroutine
    integer(4) function fglPathGlyphIndexArrayNV(firstPathName, fontTarget, fontName, fontStyle, &
        firstGlyphIndex, numGlyphs, pathParameterTemplate, emScale)
      integer(4), intent(in) :: firstPathName, fontTarget
      integer(1), dimension(*), intent(in), target :: fontName
      integer(4), intent(in) :: fontStyle, firstGlyphIndex, numGlyphs, pathParameterTemplate
      real(4), intent(in) :: emScale
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: fontName
    end function
    integer(4) function fglPathGlyphIndexRangeNV(fontTarget, fontName, fontStyle, pathParameterTemplate, &
        emScale, baseAndCount)
      integer(4), intent(in) :: fontTarget
      integer(1), dimension(*), intent(in), target :: fontName
      integer(4), intent(in) :: fontStyle, pathParameterTemplate
      real(4), intent(in) :: emScale
      integer(4), dimension(*) :: baseAndCount
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: fontName
    end function
    subroutine fglPathGlyphRangeNV(firstPathName, fontTarget, fontName, fontStyle, &
        firstGlyph, numGlyphs, handleMissingGlyphs, pathParameterTemplate, &
        emScale)
      integer(4), intent(in) :: firstPathName, fontTarget
      integer(1), dimension(*), intent(in), target :: fontName
      integer(4), intent(in) :: fontStyle, firstGlyph, numGlyphs, handleMissingGlyphs, &
        pathParameterTemplate
      real(4), intent(in) :: emScale
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: fontName
    end subroutine
    subroutine fglPathGlyphsNV(firstPathName, fontTarget, fontName, fontStyle, &
        numGlyphs, type, charcodes, handleMissingGlyphs, &
        pathParameterTemplate, emScale)
      integer(4), intent(in) :: firstPathName, fontTarget
      integer(1), dimension(*), intent(in), target :: fontName
      integer(4), intent(in) :: fontStyle, numGlyphs, type
      integer(1), dimension(*), intent(in), target :: charcodes
      integer(4), intent(in) :: handleMissingGlyphs, pathParameterTemplate
      real(4), intent(in) :: emScale
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: fontName
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: charcodes
    end subroutine
    integer(4) function fglPathMemoryGlyphIndexArrayNV(firstPathName, fontTarget, fontSize, fontData, &
        faceIndex, firstGlyphIndex, numGlyphs, pathParameterTemplate, &
        emScale)
      integer(4), intent(in) :: firstPathName, fontTarget
      integer(8), intent(in) :: fontSize
      integer(1), dimension(*), intent(in), target :: fontData
      integer(4), intent(in) :: faceIndex, firstGlyphIndex, numGlyphs, pathParameterTemplate
      real(4), intent(in) :: emScale
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: fontData
    end function
    subroutine fglPathParameterfNV(path, pname, value)
      integer(4), intent(in) :: path, pname
      real(4), intent(in) :: value
    end subroutine
    subroutine fglPathParameterfvNV(path, pname, value)
      integer(4), intent(in) :: path, pname
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglPathParameteriNV(path, pname, value)
      integer(4), intent(in) :: path, pname, value
    end subroutine
    subroutine fglPathParameterivNV(path, pname, value)
      integer(4), intent(in) :: path, pname
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglPathStencilDepthOffsetNV(factor, units)
      real(4), intent(in) :: factor, units
    end subroutine
    subroutine fglPathStencilFuncNV(func, ref, mask)
      integer(4), intent(in) :: func, ref, mask
    end subroutine
    subroutine fglPathStringNV(path, format, length, pathString)
      integer(4), intent(in) :: path, format, length
      integer(1), dimension(*), intent(in), target :: pathString
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pathString
    end subroutine
    subroutine fglPathSubCommandsNV(path, commandStart, commandsToDelete, numCommands, &
        commands, numCoords, coordType, coords)
      integer(4), intent(in) :: path, commandStart, commandsToDelete, numCommands
      integer(1), dimension(*), intent(in) :: commands
      integer(4), intent(in) :: numCoords, coordType
      integer(1), dimension(*), intent(in), target :: coords
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: coords
    end subroutine
    subroutine fglPathSubCoordsNV(path, coordStart, numCoords, coordType, &
        coords)
      integer(4), intent(in) :: path, coordStart, numCoords, coordType
      integer(1), dimension(*), intent(in), target :: coords
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: coords
    end subroutine
    subroutine fglPathTexGenNV(texCoordSet, genMode, components, coeffs)
      integer(4), intent(in) :: texCoordSet, genMode, components
      real(4), dimension(*), intent(in) :: coeffs
    end subroutine
    subroutine fglPauseTransformFeedback()
    end subroutine
    subroutine fglPauseTransformFeedbackEXT()
    end subroutine
    subroutine fglPauseTransformFeedbackNV()
    end subroutine
    subroutine fglPixelDataRangeNV(target, length, pointer)
      integer(4), intent(in) :: target, length
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglPixelMapfv(map, mapsize, values)
      integer(4), intent(in) :: map, mapsize
      real(4), dimension(*), intent(in) :: values
    end subroutine
    subroutine fglPixelMapuiv(map, mapsize, values)
      integer(4), intent(in) :: map, mapsize
      integer(4), dimension(*), intent(in) :: values
    end subroutine
    subroutine fglPixelMapusv(map, mapsize, values)
      integer(4), intent(in) :: map, mapsize
      integer(2), dimension(*), intent(in) :: values
    end subroutine
    subroutine fglPixelMapx(map, size, values)
      integer(4), intent(in) :: map, size
      integer(4), dimension(*), intent(in) :: values
    end subroutine
    subroutine fglPixelStoref(pname, param)
      integer(4), intent(in) :: pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglPixelStorei(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglPixelStorex(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglPixelTexGenParameterfSGIS(pname, param)
      integer(4), intent(in) :: pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglPixelTexGenParameterfvSGIS(pname, params)
      integer(4), intent(in) :: pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglPixelTexGenParameteriSGIS(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglPixelTexGenParameterivSGIS(pname, params)
      integer(4), intent(in) :: pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglPixelTexGenSGIX(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglPixelTransferf(pname, param)
      integer(4), intent(in) :: pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglPixelTransferi(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglPixelTransferxOES(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglPixelTransformParameterfEXT(target, pname, param)
      integer(4), intent(in) :: target, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglPixelTransformParameterfvEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglPixelTransformParameteriEXT(target, pname, param)
      integer(4), intent(in) :: target, pname, param
    end subroutine
    subroutine fglPixelTransformParameterivEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglPixelZoom(xfactor, yfactor)
      real(4), intent(in) :: xfactor, yfactor
    end subroutine
    subroutine fglPixelZoomxOES(xfactor, yfactor)
      integer(4), intent(in) :: xfactor, yfactor
    end subroutine
    logical function fglPointAlongPathNV(path, startSegment, numSegments, distance, &
        x, y, tangentX, tangentY)
      integer(4), intent(in) :: path, startSegment, numSegments
      real(4), intent(in) :: distance
      real(4), dimension(*) :: x, y, tangentX, tangentY
    end function
    subroutine fglPointParameterf(pname, param)
      integer(4), intent(in) :: pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglPointParameterfARB(pname, param)
      integer(4), intent(in) :: pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglPointParameterfEXT(pname, param)
      integer(4), intent(in) :: pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglPointParameterfSGIS(pname, param)
      integer(4), intent(in) :: pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglPointParameterfv(pname, params)
      integer(4), intent(in) :: pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglPointParameterfvARB(pname, params)
      integer(4), intent(in) :: pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglPointParameterfvEXT(pname, params)
      integer(4), intent(in) :: pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglPointParameterfvSGIS(pname, params)
      integer(4), intent(in) :: pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglPointParameteri(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglPointParameteriNV(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglPointParameteriv(pname, params)
      integer(4), intent(in) :: pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglPointParameterivNV(pname, params)
      integer(4), intent(in) :: pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglPointParameterx(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglPointParameterxOES(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglPointParameterxv(pname, params)
      integer(4), intent(in) :: pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglPointParameterxvOES(pname, params)
      integer(4), intent(in) :: pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglPointSize(size)
      real(4), intent(in) :: size
    end subroutine
    subroutine fglPointSizePointerOES(type, stride, pointer)
      integer(4), intent(in) :: type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglPointSizex(size)
      integer(4), intent(in) :: size
    end subroutine
    subroutine fglPointSizexOES(size)
      integer(4), intent(in) :: size
    end subroutine
    integer(4) function fglPollAsyncSGIX(markerp)
      integer(4), dimension(*) :: markerp
    end function
    integer(4) function fglPollInstrumentsSGIX(marker_p)
      integer(4), dimension(*) :: marker_p
    end function
    subroutine fglPolygonMode(face, mode)
      integer(4), intent(in) :: face, mode
    end subroutine
    subroutine fglPolygonModeNV(face, mode)
      integer(4), intent(in) :: face, mode
    end subroutine
    subroutine fglPolygonOffset(factor, units)
      real(4), intent(in) :: factor, units
    end subroutine
    subroutine fglPolygonOffsetClamp(factor, units, clamp)
      real(4), intent(in) :: factor, units, clamp
    end subroutine
    subroutine fglPolygonOffsetClampEXT(factor, units, clamp)
      real(4), intent(in) :: factor, units, clamp
    end subroutine
    subroutine fglPolygonOffsetEXT(factor, bias)
      real(4), intent(in) :: factor, bias
    end subroutine
    subroutine fglPolygonOffsetx(factor, units)
      integer(4), intent(in) :: factor, units
    end subroutine
    subroutine fglPolygonOffsetxOES(factor, units)
      integer(4), intent(in) :: factor, units
    end subroutine
    subroutine fglPolygonStipple(mask)
      integer(1), dimension(*), intent(in) :: mask
    end subroutine
    subroutine fglPopAttrib()
    end subroutine
    subroutine fglPopClientAttrib()
    end subroutine
    subroutine fglPopDebugGroup()
    end subroutine
    subroutine fglPopDebugGroupKHR()
    end subroutine
    subroutine fglPopDebugGroupOES()
    end subroutine
    subroutine fglPopGroupMarkerEXT()
    end subroutine
    subroutine fglPopMatrix()
    end subroutine
    subroutine fglPopName()
    end subroutine
    subroutine fglPresentFrameDualFillNV(video_slot, minPresentTime, beginPresentTimeId, presentDurationId, &
        type, target0, fill0, target1, &
        fill1, target2, fill2, target3, &
        fill3)
      integer(4), intent(in) :: video_slot
      integer(8), intent(in) :: minPresentTime
      integer(4), intent(in) :: beginPresentTimeId, presentDurationId, type, target0, &
        fill0, target1, fill1, target2, &
        fill2, target3, fill3
    end subroutine
    subroutine fglPresentFrameKeyedNV(video_slot, minPresentTime, beginPresentTimeId, presentDurationId, &
        type, target0, fill0, key0, &
        target1, fill1, key1)
      integer(4), intent(in) :: video_slot
      integer(8), intent(in) :: minPresentTime
      integer(4), intent(in) :: beginPresentTimeId, presentDurationId, type, target0, &
        fill0, key0, target1, fill1, &
        key1
    end subroutine
    subroutine fglPrimitiveBoundingBox(minX, minY, minZ, minW, &
        maxX, maxY, maxZ, maxW)
      real(4), intent(in) :: minX, minY, minZ, minW, &
        maxX, maxY, maxZ, maxW
    end subroutine
    subroutine fglPrimitiveBoundingBoxARB(minX, minY, minZ, minW, &
        maxX, maxY, maxZ, maxW)
      real(4), intent(in) :: minX, minY, minZ, minW, &
        maxX, maxY, maxZ, maxW
    end subroutine
    subroutine fglPrimitiveBoundingBoxEXT(minX, minY, minZ, minW, &
        maxX, maxY, maxZ, maxW)
      real(4), intent(in) :: minX, minY, minZ, minW, &
        maxX, maxY, maxZ, maxW
    end subroutine
    subroutine fglPrimitiveBoundingBoxOES(minX, minY, minZ, minW, &
        maxX, maxY, maxZ, maxW)
      real(4), intent(in) :: minX, minY, minZ, minW, &
        maxX, maxY, maxZ, maxW
    end subroutine
    subroutine fglPrimitiveRestart()
    end subroutine
    subroutine fglPrimitiveRestartIndex(index)
      integer(4), intent(in) :: index
    end subroutine
    subroutine fglPrimitiveRestartIndexNV(index)
      integer(4), intent(in) :: index
    end subroutine
    subroutine fglPrimitiveRestartNV()
    end subroutine
    subroutine fglPrioritizeTextures(n, textures, priorities)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: textures
      real(4), dimension(*), intent(in) :: priorities
    end subroutine
    subroutine fglPrioritizeTexturesEXT(n, textures, priorities)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: textures
      real(4), dimension(*), intent(in) :: priorities
    end subroutine
    subroutine fglPrioritizeTexturesxOES(n, textures, priorities)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: textures, priorities
    end subroutine
    subroutine fglProgramBinary(program, binaryFormat, binary, length)
      integer(4), intent(in) :: program, binaryFormat
      integer(1), dimension(*), intent(in), target :: binary
      integer(4), intent(in) :: length
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: binary
    end subroutine
    subroutine fglProgramBinaryOES(program, binaryFormat, binary, length)
      integer(4), intent(in) :: program, binaryFormat
      integer(1), dimension(*), intent(in), target :: binary
      integer(4), intent(in) :: length
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: binary
    end subroutine
    subroutine fglProgramBufferParametersIivNV(target, bindingIndex, wordIndex, count, &
        params)
      integer(4), intent(in) :: target, bindingIndex, wordIndex, count
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramBufferParametersIuivNV(target, bindingIndex, wordIndex, count, &
        params)
      integer(4), intent(in) :: target, bindingIndex, wordIndex, count
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramBufferParametersfvNV(target, bindingIndex, wordIndex, count, &
        params)
      integer(4), intent(in) :: target, bindingIndex, wordIndex, count
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramEnvParameter4dARB(target, index, x, y, &
        z, w)
      integer(4), intent(in) :: target, index
      real(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglProgramEnvParameter4dvARB(target, index, params)
      integer(4), intent(in) :: target, index
      real(8), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramEnvParameter4fARB(target, index, x, y, &
        z, w)
      integer(4), intent(in) :: target, index
      real(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglProgramEnvParameter4fvARB(target, index, params)
      integer(4), intent(in) :: target, index
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramEnvParameterI4iNV(target, index, x, y, &
        z, w)
      integer(4), intent(in) :: target, index, x, y, &
        z, w
    end subroutine
    subroutine fglProgramEnvParameterI4ivNV(target, index, params)
      integer(4), intent(in) :: target, index
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramEnvParameterI4uiNV(target, index, x, y, &
        z, w)
      integer(4), intent(in) :: target, index, x, y, &
        z, w
    end subroutine
    subroutine fglProgramEnvParameterI4uivNV(target, index, params)
      integer(4), intent(in) :: target, index
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramEnvParameters4fvEXT(target, index, count, params)
      integer(4), intent(in) :: target, index, count
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramEnvParametersI4ivNV(target, index, count, params)
      integer(4), intent(in) :: target, index, count
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramEnvParametersI4uivNV(target, index, count, params)
      integer(4), intent(in) :: target, index, count
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramLocalParameter4dARB(target, index, x, y, &
        z, w)
      integer(4), intent(in) :: target, index
      real(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglProgramLocalParameter4dvARB(target, index, params)
      integer(4), intent(in) :: target, index
      real(8), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramLocalParameter4fARB(target, index, x, y, &
        z, w)
      integer(4), intent(in) :: target, index
      real(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglProgramLocalParameter4fvARB(target, index, params)
      integer(4), intent(in) :: target, index
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramLocalParameterI4iNV(target, index, x, y, &
        z, w)
      integer(4), intent(in) :: target, index, x, y, &
        z, w
    end subroutine
    subroutine fglProgramLocalParameterI4ivNV(target, index, params)
      integer(4), intent(in) :: target, index
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramLocalParameterI4uiNV(target, index, x, y, &
        z, w)
      integer(4), intent(in) :: target, index, x, y, &
        z, w
    end subroutine
    subroutine fglProgramLocalParameterI4uivNV(target, index, params)
      integer(4), intent(in) :: target, index
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramLocalParameters4fvEXT(target, index, count, params)
      integer(4), intent(in) :: target, index, count
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramLocalParametersI4ivNV(target, index, count, params)
      integer(4), intent(in) :: target, index, count
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramLocalParametersI4uivNV(target, index, count, params)
      integer(4), intent(in) :: target, index, count
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramNamedParameter4dNV(id, len, name, x, &
        y, z, w)
      integer(4), intent(in) :: id, len
      integer(1), dimension(*), intent(in) :: name
      real(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglProgramNamedParameter4dvNV(id, len, name, v)
      integer(4), intent(in) :: id, len
      integer(1), dimension(*), intent(in) :: name
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglProgramNamedParameter4fNV(id, len, name, x, &
        y, z, w)
      integer(4), intent(in) :: id, len
      integer(1), dimension(*), intent(in) :: name
      real(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglProgramNamedParameter4fvNV(id, len, name, v)
      integer(4), intent(in) :: id, len
      integer(1), dimension(*), intent(in) :: name
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglProgramParameter4dNV(target, index, x, y, &
        z, w)
      integer(4), intent(in) :: target, index
      real(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglProgramParameter4dvNV(target, index, v)
      integer(4), intent(in) :: target, index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglProgramParameter4fNV(target, index, x, y, &
        z, w)
      integer(4), intent(in) :: target, index
      real(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglProgramParameter4fvNV(target, index, v)
      integer(4), intent(in) :: target, index
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglProgramParameteri(program, pname, value)
      integer(4), intent(in) :: program, pname, value
    end subroutine
    subroutine fglProgramParameteriARB(program, pname, value)
      integer(4), intent(in) :: program, pname, value
    end subroutine
    subroutine fglProgramParameteriEXT(program, pname, value)
      integer(4), intent(in) :: program, pname, value
    end subroutine
    subroutine fglProgramParameters4dvNV(target, index, count, v)
      integer(4), intent(in) :: target, index, count
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglProgramParameters4fvNV(target, index, count, v)
      integer(4), intent(in) :: target, index, count
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglProgramPathFragmentInputGenNV(program, location, genMode, components, &
        coeffs)
      integer(4), intent(in) :: program, location, genMode, components
      real(4), dimension(*), intent(in) :: coeffs
    end subroutine
    subroutine fglProgramStringARB(target, format, len, string)
      integer(4), intent(in) :: target, format, len
      integer(1), dimension(*), intent(in), target :: string
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: string
    end subroutine
    subroutine fglProgramSubroutineParametersuivNV(target, count, params)
      integer(4), intent(in) :: target, count
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglProgramUniform1d(program, location, v0)
      integer(4), intent(in) :: program, location
      real(8), intent(in) :: v0
    end subroutine
    subroutine fglProgramUniform1dEXT(program, location, x)
      integer(4), intent(in) :: program, location
      real(8), intent(in) :: x
    end subroutine
    subroutine fglProgramUniform1dv(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform1dvEXT(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform1f(program, location, v0)
      integer(4), intent(in) :: program, location
      real(4), intent(in) :: v0
    end subroutine
    subroutine fglProgramUniform1fEXT(program, location, v0)
      integer(4), intent(in) :: program, location
      real(4), intent(in) :: v0
    end subroutine
    subroutine fglProgramUniform1fv(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform1fvEXT(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform1i(program, location, v0)
      integer(4), intent(in) :: program, location, v0
    end subroutine
    subroutine fglProgramUniform1i64ARB(program, location, x)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: x
    end subroutine
    subroutine fglProgramUniform1i64NV(program, location, x)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: x
    end subroutine
    subroutine fglProgramUniform1i64vARB(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform1i64vNV(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform1iEXT(program, location, v0)
      integer(4), intent(in) :: program, location, v0
    end subroutine
    subroutine fglProgramUniform1iv(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform1ivEXT(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform1ui(program, location, v0)
      integer(4), intent(in) :: program, location, v0
    end subroutine
    subroutine fglProgramUniform1ui64ARB(program, location, x)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: x
    end subroutine
    subroutine fglProgramUniform1ui64NV(program, location, x)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: x
    end subroutine
    subroutine fglProgramUniform1ui64vARB(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform1ui64vNV(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform1uiEXT(program, location, v0)
      integer(4), intent(in) :: program, location, v0
    end subroutine
    subroutine fglProgramUniform1uiv(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform1uivEXT(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform2d(program, location, v0, v1)
      integer(4), intent(in) :: program, location
      real(8), intent(in) :: v0, v1
    end subroutine
    subroutine fglProgramUniform2dEXT(program, location, x, y)
      integer(4), intent(in) :: program, location
      real(8), intent(in) :: x, y
    end subroutine
    subroutine fglProgramUniform2dv(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform2dvEXT(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform2f(program, location, v0, v1)
      integer(4), intent(in) :: program, location
      real(4), intent(in) :: v0, v1
    end subroutine
    subroutine fglProgramUniform2fEXT(program, location, v0, v1)
      integer(4), intent(in) :: program, location
      real(4), intent(in) :: v0, v1
    end subroutine
    subroutine fglProgramUniform2fv(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform2fvEXT(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform2i(program, location, v0, v1)
      integer(4), intent(in) :: program, location, v0, v1
    end subroutine
    subroutine fglProgramUniform2i64ARB(program, location, x, y)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: x, y
    end subroutine
    subroutine fglProgramUniform2i64NV(program, location, x, y)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: x, y
    end subroutine
    subroutine fglProgramUniform2i64vARB(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform2i64vNV(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform2iEXT(program, location, v0, v1)
      integer(4), intent(in) :: program, location, v0, v1
    end subroutine
    subroutine fglProgramUniform2iv(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform2ivEXT(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform2ui(program, location, v0, v1)
      integer(4), intent(in) :: program, location, v0, v1
    end subroutine
    subroutine fglProgramUniform2ui64ARB(program, location, x, y)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: x, y
    end subroutine
    subroutine fglProgramUniform2ui64NV(program, location, x, y)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: x, y
    end subroutine
    subroutine fglProgramUniform2ui64vARB(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform2ui64vNV(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform2uiEXT(program, location, v0, v1)
      integer(4), intent(in) :: program, location, v0, v1
    end subroutine
    subroutine fglProgramUniform2uiv(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform2uivEXT(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform3d(program, location, v0, v1, &
        v2)
      integer(4), intent(in) :: program, location
      real(8), intent(in) :: v0, v1, v2
    end subroutine
    subroutine fglProgramUniform3dEXT(program, location, x, y, &
        z)
      integer(4), intent(in) :: program, location
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglProgramUniform3dv(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform3dvEXT(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform3f(program, location, v0, v1, &
        v2)
      integer(4), intent(in) :: program, location
      real(4), intent(in) :: v0, v1, v2
    end subroutine
    subroutine fglProgramUniform3fEXT(program, location, v0, v1, &
        v2)
      integer(4), intent(in) :: program, location
      real(4), intent(in) :: v0, v1, v2
    end subroutine
    subroutine fglProgramUniform3fv(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform3fvEXT(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform3i(program, location, v0, v1, &
        v2)
      integer(4), intent(in) :: program, location, v0, v1, &
        v2
    end subroutine
    subroutine fglProgramUniform3i64ARB(program, location, x, y, &
        z)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglProgramUniform3i64NV(program, location, x, y, &
        z)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglProgramUniform3i64vARB(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform3i64vNV(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform3iEXT(program, location, v0, v1, &
        v2)
      integer(4), intent(in) :: program, location, v0, v1, &
        v2
    end subroutine
    subroutine fglProgramUniform3iv(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform3ivEXT(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform3ui(program, location, v0, v1, &
        v2)
      integer(4), intent(in) :: program, location, v0, v1, &
        v2
    end subroutine
    subroutine fglProgramUniform3ui64ARB(program, location, x, y, &
        z)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglProgramUniform3ui64NV(program, location, x, y, &
        z)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglProgramUniform3ui64vARB(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform3ui64vNV(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform3uiEXT(program, location, v0, v1, &
        v2)
      integer(4), intent(in) :: program, location, v0, v1, &
        v2
    end subroutine
    subroutine fglProgramUniform3uiv(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform3uivEXT(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform4d(program, location, v0, v1, &
        v2, v3)
      integer(4), intent(in) :: program, location
      real(8), intent(in) :: v0, v1, v2, v3
    end subroutine
    subroutine fglProgramUniform4dEXT(program, location, x, y, &
        z, w)
      integer(4), intent(in) :: program, location
      real(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglProgramUniform4dv(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform4dvEXT(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform4f(program, location, v0, v1, &
        v2, v3)
      integer(4), intent(in) :: program, location
      real(4), intent(in) :: v0, v1, v2, v3
    end subroutine
    subroutine fglProgramUniform4fEXT(program, location, v0, v1, &
        v2, v3)
      integer(4), intent(in) :: program, location
      real(4), intent(in) :: v0, v1, v2, v3
    end subroutine
    subroutine fglProgramUniform4fv(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform4fvEXT(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform4i(program, location, v0, v1, &
        v2, v3)
      integer(4), intent(in) :: program, location, v0, v1, &
        v2, v3
    end subroutine
    subroutine fglProgramUniform4i64ARB(program, location, x, y, &
        z, w)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglProgramUniform4i64NV(program, location, x, y, &
        z, w)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglProgramUniform4i64vARB(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform4i64vNV(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform4iEXT(program, location, v0, v1, &
        v2, v3)
      integer(4), intent(in) :: program, location, v0, v1, &
        v2, v3
    end subroutine
    subroutine fglProgramUniform4iv(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform4ivEXT(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform4ui(program, location, v0, v1, &
        v2, v3)
      integer(4), intent(in) :: program, location, v0, v1, &
        v2, v3
    end subroutine
    subroutine fglProgramUniform4ui64ARB(program, location, x, y, &
        z, w)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglProgramUniform4ui64NV(program, location, x, y, &
        z, w)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglProgramUniform4ui64vARB(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform4ui64vNV(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform4uiEXT(program, location, v0, v1, &
        v2, v3)
      integer(4), intent(in) :: program, location, v0, v1, &
        v2, v3
    end subroutine
    subroutine fglProgramUniform4uiv(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniform4uivEXT(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformHandleui64ARB(program, location, value)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformHandleui64IMG(program, location, value)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformHandleui64NV(program, location, value)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformHandleui64vARB(program, location, count, values)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: values
    end subroutine
    subroutine fglProgramUniformHandleui64vIMG(program, location, count, values)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: values
    end subroutine
    subroutine fglProgramUniformHandleui64vNV(program, location, count, values)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: values
    end subroutine
    subroutine fglProgramUniformMatrix2dv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix2dvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix2fv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix2fvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix2x3dv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix2x3dvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix2x3fv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix2x3fvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix2x4dv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix2x4dvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix2x4fv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix2x4fvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix3dv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix3dvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix3fv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix3fvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix3x2dv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix3x2dvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix3x2fv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix3x2fvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix3x4dv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix3x4dvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix3x4fv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix3x4fvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix4dv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix4dvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix4fv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix4fvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix4x2dv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix4x2dvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix4x2fv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix4x2fvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix4x3dv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix4x3dvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix4x3fv(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformMatrix4x3fvEXT(program, location, count, transpose, &
        value)
      integer(4), intent(in) :: program, location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformui64NV(program, location, value)
      integer(4), intent(in) :: program, location
      integer(8), intent(in) :: value
    end subroutine
    subroutine fglProgramUniformui64vNV(program, location, count, value)
      integer(4), intent(in) :: program, location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglProgramVertexLimitNV(target, limit)
      integer(4), intent(in) :: target, limit
    end subroutine
    subroutine fglProvokingVertex(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglProvokingVertexEXT(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglPushAttrib(mask)
      integer(4), intent(in) :: mask
    end subroutine
    subroutine fglPushClientAttrib(mask)
      integer(4), intent(in) :: mask
    end subroutine
    subroutine fglPushClientAttribDefaultEXT(mask)
      integer(4), intent(in) :: mask
    end subroutine
    subroutine fglPushDebugGroup(source, id, length, message)
      integer(4), intent(in) :: source, id, length
      character(*), intent(in) :: message
    end subroutine
    subroutine fglPushDebugGroupKHR(source, id, length, message)
      integer(4), intent(in) :: source, id, length
      character(*), intent(in) :: message
    end subroutine
    subroutine fglPushDebugGroupOES(source, id, length, message)
      integer(4), intent(in) :: source, id, length
      character(*), intent(in) :: message
    end subroutine
    subroutine fglPushGroupMarkerEXT(length, marker)
      integer(4), intent(in) :: length
      character(*), intent(in) :: marker
    end subroutine
    subroutine fglPushMatrix()
    end subroutine
    subroutine fglPushName(name)
      integer(4), intent(in) :: name
    end subroutine
    subroutine fglQueryCounter(id, target)
      integer(4), intent(in) :: id, target
    end subroutine
    subroutine fglQueryCounterEXT(id, target)
      integer(4), intent(in) :: id, target
    end subroutine
    subroutine fglQueryCounterNV(id, target)
      integer(4), intent(in) :: id, target
    end subroutine
    integer(4) function fglQueryMatrixxOES(mantissa, exponent)
      integer(4), dimension(*) :: mantissa, exponent
    end function
    subroutine fglQueryObjectParameteruiAMD(target, id, pname, param)
      integer(4), intent(in) :: target, id, pname, param
    end subroutine
    integer(4) function fglQueryResourceNV(queryType, tagId, bufSize, buffer)
      integer(4), intent(in) :: queryType, tagId, bufSize
      integer(4), dimension(*) :: buffer
    end function
    subroutine fglQueryResourceTagNV(tagId, tagString)
      integer(4), intent(in) :: tagId
      character(*), intent(in) :: tagString
    end subroutine
    subroutine fglRasterPos2d(x, y)
      real(8), intent(in) :: x, y
    end subroutine
    subroutine fglRasterPos2dv(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglRasterPos2f(x, y)
      real(4), intent(in) :: x, y
    end subroutine
    subroutine fglRasterPos2fv(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglRasterPos2i(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglRasterPos2iv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglRasterPos2s(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglRasterPos2sv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglRasterPos2xOES(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglRasterPos2xvOES(coords)
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglRasterPos3d(x, y, z)
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglRasterPos3dv(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglRasterPos3f(x, y, z)
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglRasterPos3fv(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglRasterPos3i(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglRasterPos3iv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglRasterPos3s(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglRasterPos3sv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglRasterPos3xOES(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglRasterPos3xvOES(coords)
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglRasterPos4d(x, y, z, w)
      real(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglRasterPos4dv(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglRasterPos4f(x, y, z, w)
      real(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglRasterPos4fv(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglRasterPos4i(x, y, z, w)
      integer(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglRasterPos4iv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglRasterPos4s(x, y, z, w)
      integer(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglRasterPos4sv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglRasterPos4xOES(x, y, z, w)
      integer(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglRasterPos4xvOES(coords)
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglRasterSamplesEXT(samples, fixedsamplelocations)
      integer(4), intent(in) :: samples
      logical, intent(in) :: fixedsamplelocations
    end subroutine
    subroutine fglReadBuffer(src)
      integer(4), intent(in) :: src
    end subroutine
    subroutine fglReadBufferIndexedEXT(src, index)
      integer(4), intent(in) :: src, index
    end subroutine
    subroutine fglReadBufferNV(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglReadInstrumentsSGIX(marker)
      integer(4), intent(in) :: marker
    end subroutine
    subroutine fglReadPixels(x, y, width, height, &
        format, type, pixels)
      integer(4), intent(in) :: x, y, width, height, &
        format, type
      integer(1), dimension(*), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglReadnPixels(x, y, width, height, &
        format, type, bufSize, data)
      integer(4), intent(in) :: x, y, width, height, &
        format, type, bufSize
      integer(1), dimension(*), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglReadnPixelsARB(x, y, width, height, &
        format, type, bufSize, data)
      integer(4), intent(in) :: x, y, width, height, &
        format, type, bufSize
      integer(1), dimension(*), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglReadnPixelsEXT(x, y, width, height, &
        format, type, bufSize, data)
      integer(4), intent(in) :: x, y, width, height, &
        format, type, bufSize
      integer(1), dimension(*), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglReadnPixelsKHR(x, y, width, height, &
        format, type, bufSize, data)
      integer(4), intent(in) :: x, y, width, height, &
        format, type, bufSize
      integer(1), dimension(*), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fglRectd(x1, y1, x2, y2)
      real(8), intent(in) :: x1, y1, x2, y2
    end subroutine
    subroutine fglRectdv(v1, v2)
      real(8), dimension(*), intent(in) :: v1, v2
    end subroutine
    subroutine fglRectf(x1, y1, x2, y2)
      real(4), intent(in) :: x1, y1, x2, y2
    end subroutine
    subroutine fglRectfv(v1, v2)
      real(4), dimension(*), intent(in) :: v1, v2
    end subroutine
    subroutine fglRecti(x1, y1, x2, y2)
      integer(4), intent(in) :: x1, y1, x2, y2
    end subroutine
    subroutine fglRectiv(v1, v2)
      integer(4), dimension(*), intent(in) :: v1, v2
    end subroutine
    subroutine fglRects(x1, y1, x2, y2)
      integer(4), intent(in) :: x1, y1, x2, y2
    end subroutine
    subroutine fglRectsv(v1, v2)
      integer(2), dimension(*), intent(in) :: v1, v2
    end subroutine
    subroutine fglRectxOES(x1, y1, x2, y2)
      integer(4), intent(in) :: x1, y1, x2, y2
    end subroutine
    subroutine fglRectxvOES(v1, v2)
      integer(4), dimension(*), intent(in) :: v1, v2
    end subroutine
    subroutine fglReferencePlaneSGIX(equation)
      real(8), dimension(*), intent(in) :: equation
    end subroutine
    logical function fglReleaseKeyedMutexWin32EXT(memory, key)
      integer(4), intent(in) :: memory
      integer(8), intent(in) :: key
    end function
    subroutine fglReleaseShaderCompiler()
    end subroutine
    subroutine fglRenderGpuMaskNV(mask)
      integer(4), intent(in) :: mask
    end subroutine
    integer(4) function fglRenderMode(mode)
      integer(4), intent(in) :: mode
    end function
    subroutine fglRenderbufferStorage(target, internalformat, width, height)
      integer(4), intent(in) :: target, internalformat, width, height
    end subroutine
    subroutine fglRenderbufferStorageEXT(target, internalformat, width, height)
      integer(4), intent(in) :: target, internalformat, width, height
    end subroutine
    subroutine fglRenderbufferStorageMultisample(target, samples, internalformat, width, &
        height)
      integer(4), intent(in) :: target, samples, internalformat, width, &
        height
    end subroutine
    subroutine fglRenderbufferStorageMultisampleANGLE(target, samples, internalformat, width, &
        height)
      integer(4), intent(in) :: target, samples, internalformat, width, &
        height
    end subroutine
    subroutine fglRenderbufferStorageMultisampleAPPLE(target, samples, internalformat, width, &
        height)
      integer(4), intent(in) :: target, samples, internalformat, width, &
        height
    end subroutine
    subroutine fglRenderbufferStorageMultisampleAdvancedAMD(target, samples, storageSamples, internalformat, &
        width, height)
      integer(4), intent(in) :: target, samples, storageSamples, internalformat, &
        width, height
    end subroutine
    subroutine fglRenderbufferStorageMultisampleCoverageNV(target, coverageSamples, colorSamples, internalformat, &
        width, height)
      integer(4), intent(in) :: target, coverageSamples, colorSamples, internalformat, &
        width, height
    end subroutine
    subroutine fglRenderbufferStorageMultisampleEXT(target, samples, internalformat, width, &
        height)
      integer(4), intent(in) :: target, samples, internalformat, width, &
        height
    end subroutine
    subroutine fglRenderbufferStorageMultisampleIMG(target, samples, internalformat, width, &
        height)
      integer(4), intent(in) :: target, samples, internalformat, width, &
        height
    end subroutine
    subroutine fglRenderbufferStorageMultisampleNV(target, samples, internalformat, width, &
        height)
      integer(4), intent(in) :: target, samples, internalformat, width, &
        height
    end subroutine
    subroutine fglRenderbufferStorageOES(target, internalformat, width, height)
      integer(4), intent(in) :: target, internalformat, width, height
    end subroutine
    subroutine fglReplacementCodePointerSUN(type, stride, pointer)
      integer(4), intent(in) :: type, stride
      integer(8), dimension(*), intent(in) :: pointer
    end subroutine
    subroutine fglReplacementCodeubSUN(code)
      integer(4), intent(in) :: code
    end subroutine
    subroutine fglReplacementCodeubvSUN(code)
      integer(1), dimension(*), intent(in) :: code
    end subroutine
    subroutine fglReplacementCodeuiColor3fVertex3fSUN(rc, r, g, b, &
        x, y, z)
      integer(4), intent(in) :: rc
      real(4), intent(in) :: r, g, b, x, &
        y, z
    end subroutine
    subroutine fglReplacementCodeuiColor3fVertex3fvSUN(rc, c, v)
      integer(4), dimension(*), intent(in) :: rc
      real(4), dimension(*), intent(in) :: c, v
    end subroutine
    subroutine fglReplacementCodeuiColor4fNormal3fVertex3fSUN(rc, r, g, b, &
        a, nx, ny, nz, &
        x, y, z)
      integer(4), intent(in) :: rc
      real(4), intent(in) :: r, g, b, a, &
        nx, ny, nz, x, &
        y, z
    end subroutine
    subroutine fglReplacementCodeuiColor4fNormal3fVertex3fvSUN(rc, c, n, v)
      integer(4), dimension(*), intent(in) :: rc
      real(4), dimension(*), intent(in) :: c, n, v
    end subroutine
    subroutine fglReplacementCodeuiColor4ubVertex3fSUN(rc, r, g, b, &
        a, x, y, z)
      integer(4), intent(in) :: rc, r, g, b, &
        a
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglReplacementCodeuiColor4ubVertex3fvSUN(rc, c, v)
      integer(4), dimension(*), intent(in) :: rc
      integer(1), dimension(*), intent(in) :: c
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglReplacementCodeuiNormal3fVertex3fSUN(rc, nx, ny, nz, &
        x, y, z)
      integer(4), intent(in) :: rc
      real(4), intent(in) :: nx, ny, nz, x, &
        y, z
    end subroutine
    subroutine fglReplacementCodeuiNormal3fVertex3fvSUN(rc, n, v)
      integer(4), dimension(*), intent(in) :: rc
      real(4), dimension(*), intent(in) :: n, v
    end subroutine
    subroutine fglReplacementCodeuiSUN(code)
      integer(4), intent(in) :: code
    end subroutine
    subroutine fglReplacementCodeuiTexCoord2fColor4fNormal3fVertex3fSUN(rc, s, t, r, &
        g, b, a, nx, &
        ny, nz, x, y, &
        z)
      integer(4), intent(in) :: rc
      real(4), intent(in) :: s, t, r, g, &
        b, a, nx, ny, &
        nz, x, y, z
    end subroutine
    subroutine fglReplacementCodeuiTexCoord2fColor4fNormal3fVertex3fvSUN(rc, tc, c, n, &
        v)
      integer(4), dimension(*), intent(in) :: rc
      real(4), dimension(*), intent(in) :: tc, c, n, v
    end subroutine
    subroutine fglReplacementCodeuiTexCoord2fNormal3fVertex3fSUN(rc, s, t, nx, &
        ny, nz, x, y, &
        z)
      integer(4), intent(in) :: rc
      real(4), intent(in) :: s, t, nx, ny, &
        nz, x, y, z
    end subroutine
    subroutine fglReplacementCodeuiTexCoord2fNormal3fVertex3fvSUN(rc, tc, n, v)
      integer(4), dimension(*), intent(in) :: rc
      real(4), dimension(*), intent(in) :: tc, n, v
    end subroutine
    subroutine fglReplacementCodeuiTexCoord2fVertex3fSUN(rc, s, t, x, &
        y, z)
      integer(4), intent(in) :: rc
      real(4), intent(in) :: s, t, x, y, &
        z
    end subroutine
    subroutine fglReplacementCodeuiTexCoord2fVertex3fvSUN(rc, tc, v)
      integer(4), dimension(*), intent(in) :: rc
      real(4), dimension(*), intent(in) :: tc, v
    end subroutine
    subroutine fglReplacementCodeuiVertex3fSUN(rc, x, y, z)
      integer(4), intent(in) :: rc
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglReplacementCodeuiVertex3fvSUN(rc, v)
      integer(4), dimension(*), intent(in) :: rc
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglReplacementCodeuivSUN(code)
      integer(4), dimension(*), intent(in) :: code
    end subroutine
    subroutine fglReplacementCodeusSUN(code)
      integer(4), intent(in) :: code
    end subroutine
    subroutine fglReplacementCodeusvSUN(code)
      integer(2), dimension(*), intent(in) :: code
    end subroutine
    subroutine fglRequestResidentProgramsNV(n, programs)
      integer(4), intent(in) :: n
      integer(4), dimension(*), intent(in) :: programs
    end subroutine
    subroutine fglResetHistogram(target)
      integer(4), intent(in) :: target
    end subroutine
    subroutine fglResetHistogramEXT(target)
      integer(4), intent(in) :: target
    end subroutine
    subroutine fglResetMemoryObjectParameterNV(memory, pname)
      integer(4), intent(in) :: memory, pname
    end subroutine
    subroutine fglResetMinmax(target)
      integer(4), intent(in) :: target
    end subroutine
    subroutine fglResetMinmaxEXT(target)
      integer(4), intent(in) :: target
    end subroutine
    subroutine fglResizeBuffersMESA()
    end subroutine
    subroutine fglResolveDepthValuesNV()
    end subroutine
    subroutine fglResolveMultisampleFramebufferAPPLE()
    end subroutine
    subroutine fglResumeTransformFeedback()
    end subroutine
    subroutine fglResumeTransformFeedbackEXT()
    end subroutine
    subroutine fglResumeTransformFeedbackNV()
    end subroutine
    subroutine fglRotated(angle, x, y, z)
      real(8), intent(in) :: angle, x, y, z
    end subroutine
    subroutine fglRotatef(angle, x, y, z)
      real(4), intent(in) :: angle, x, y, z
    end subroutine
    subroutine fglRotatex(angle, x, y, z)
      integer(4), intent(in) :: angle, x, y, z
    end subroutine
    subroutine fglRotatexOES(angle, x, y, z)
      integer(4), intent(in) :: angle, x, y, z
    end subroutine
    subroutine fglSampleCoverage(value, invert)
      real(4), intent(in) :: value
      logical, intent(in) :: invert
    end subroutine
    subroutine fglSampleCoverageARB(value, invert)
      real(4), intent(in) :: value
      logical, intent(in) :: invert
    end subroutine
    subroutine fglSampleCoveragex(value, invert)
      integer(4), intent(in) :: value
      logical, intent(in) :: invert
    end subroutine
    subroutine fglSampleCoveragexOES(value, invert)
      integer(4), intent(in) :: value
      logical, intent(in) :: invert
    end subroutine
    subroutine fglSampleMapATI(dst, interp, swizzle)
      integer(4), intent(in) :: dst, interp, swizzle
    end subroutine
    subroutine fglSampleMaskEXT(value, invert)
      real(4), intent(in) :: value
      logical, intent(in) :: invert
    end subroutine
    subroutine fglSampleMaskIndexedNV(index, mask)
      integer(4), intent(in) :: index, mask
    end subroutine
    subroutine fglSampleMaskSGIS(value, invert)
      real(4), intent(in) :: value
      logical, intent(in) :: invert
    end subroutine
    subroutine fglSampleMaski(maskNumber, mask)
      integer(4), intent(in) :: maskNumber, mask
    end subroutine
    subroutine fglSamplePatternEXT(pattern)
      integer(4), intent(in) :: pattern
    end subroutine
    subroutine fglSamplePatternSGIS(pattern)
      integer(4), intent(in) :: pattern
    end subroutine
    subroutine fglSamplerParameterIiv(sampler, pname, param)
      integer(4), intent(in) :: sampler, pname
      integer(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglSamplerParameterIivEXT(sampler, pname, param)
      integer(4), intent(in) :: sampler, pname
      integer(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglSamplerParameterIivOES(sampler, pname, param)
      integer(4), intent(in) :: sampler, pname
      integer(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglSamplerParameterIuiv(sampler, pname, param)
      integer(4), intent(in) :: sampler, pname
      integer(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglSamplerParameterIuivEXT(sampler, pname, param)
      integer(4), intent(in) :: sampler, pname
      integer(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglSamplerParameterIuivOES(sampler, pname, param)
      integer(4), intent(in) :: sampler, pname
      integer(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglSamplerParameterf(sampler, pname, param)
      integer(4), intent(in) :: sampler, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglSamplerParameterfv(sampler, pname, param)
      integer(4), intent(in) :: sampler, pname
      real(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglSamplerParameteri(sampler, pname, param)
      integer(4), intent(in) :: sampler, pname, param
    end subroutine
    subroutine fglSamplerParameteriv(sampler, pname, param)
      integer(4), intent(in) :: sampler, pname
      integer(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglScaled(x, y, z)
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglScalef(x, y, z)
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglScalex(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglScalexOES(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglScissor(x, y, width, height)
      integer(4), intent(in) :: x, y, width, height
    end subroutine
    subroutine fglScissorArrayv(first, count, v)
      integer(4), intent(in) :: first, count
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglScissorArrayvNV(first, count, v)
      integer(4), intent(in) :: first, count
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglScissorArrayvOES(first, count, v)
      integer(4), intent(in) :: first, count
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglScissorExclusiveArrayvNV(first, count, v)
      integer(4), intent(in) :: first, count
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglScissorExclusiveNV(x, y, width, height)
      integer(4), intent(in) :: x, y, width, height
    end subroutine
    subroutine fglScissorIndexed(index, left, bottom, width, &
        height)
      integer(4), intent(in) :: index, left, bottom, width, &
        height
    end subroutine
    subroutine fglScissorIndexedNV(index, left, bottom, width, &
        height)
      integer(4), intent(in) :: index, left, bottom, width, &
        height
    end subroutine
    subroutine fglScissorIndexedOES(index, left, bottom, width, &
        height)
      integer(4), intent(in) :: index, left, bottom, width, &
        height
    end subroutine
    subroutine fglScissorIndexedv(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglScissorIndexedvNV(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglScissorIndexedvOES(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3b(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3bEXT(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3bv(v)
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3bvEXT(v)
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3d(red, green, blue)
      real(8), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3dEXT(red, green, blue)
      real(8), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3dv(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3dvEXT(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3f(red, green, blue)
      real(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3fEXT(red, green, blue)
      real(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3fv(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3fvEXT(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3hNV(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3hvNV(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3i(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3iEXT(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3iv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3ivEXT(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3s(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3sEXT(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3sv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3svEXT(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3ub(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3ubEXT(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3ubv(v)
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3ubvEXT(v)
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3ui(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3uiEXT(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3uiv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3uivEXT(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3us(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3usEXT(red, green, blue)
      integer(4), intent(in) :: red, green, blue
    end subroutine
    subroutine fglSecondaryColor3usv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColor3usvEXT(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglSecondaryColorFormatNV(size, type, stride)
      integer(4), intent(in) :: size, type, stride
    end subroutine
    subroutine fglSecondaryColorP3ui(type, color)
      integer(4), intent(in) :: type, color
    end subroutine
    subroutine fglSecondaryColorP3uiv(type, color)
      integer(4), intent(in) :: type
      integer(4), dimension(*), intent(in) :: color
    end subroutine
    subroutine fglSecondaryColorPointer(size, type, stride, pointer)
      integer(4), intent(in) :: size, type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglSecondaryColorPointerEXT(size, type, stride, pointer)
      integer(4), intent(in) :: size, type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglSecondaryColorPointerListIBM(size, type, stride, pointer, &
        ptrstride)
      integer(4), intent(in) :: size, type, stride
      integer(8), dimension(*), intent(in) :: pointer
      integer(4), intent(in) :: ptrstride
    end subroutine
    subroutine fglSelectBuffer(size, buffer)
      integer(4), intent(in) :: size
      integer(4), dimension(*), target :: buffer
    end subroutine
    subroutine fglSelectPerfMonitorCountersAMD(monitor, enable, group, numCounters, &
        counterList)
      integer(4), intent(in) :: monitor
      logical, intent(in) :: enable
      integer(4), intent(in) :: group, numCounters
      integer(4), dimension(*) :: counterList
    end subroutine
    subroutine fglSemaphoreParameterui64vEXT(semaphore, pname, params)
      integer(4), intent(in) :: semaphore, pname
      integer(8), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglSeparableFilter2D(target, internalformat, width, height, &
        format, type, row, column)
      integer(4), intent(in) :: target, internalformat, width, height, &
        format, type
      integer(1), dimension(*), intent(in), target :: row, column
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: row
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: column
    end subroutine
    subroutine fglSeparableFilter2DEXT(target, internalformat, width, height, &
        format, type, row, column)
      integer(4), intent(in) :: target, internalformat, width, height, &
        format, type
      integer(1), dimension(*), intent(in), target :: row, column
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: row
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: column
    end subroutine
    subroutine fglSetFenceAPPLE(fence)
      integer(4), intent(in) :: fence
    end subroutine
    subroutine fglSetFenceNV(fence, condition)
      integer(4), intent(in) :: fence, condition
    end subroutine
    subroutine fglSetFragmentShaderConstantATI(dst, value)
      integer(4), intent(in) :: dst
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglSetInvariantEXT(id, type, addr)
      integer(4), intent(in) :: id, type
      integer(1), dimension(*), intent(in), target :: addr
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: addr
    end subroutine
    subroutine fglSetLocalConstantEXT(id, type, addr)
      integer(4), intent(in) :: id, type
      integer(1), dimension(*), intent(in), target :: addr
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: addr
    end subroutine
    subroutine fglSetMultisamplefvAMD(pname, index, val)
      integer(4), intent(in) :: pname, index
      real(4), dimension(*), intent(in) :: val
    end subroutine
    subroutine fglShadeModel(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglShaderBinary(count, shaders, binaryformat, binary, &
        length)
      integer(4), intent(in) :: count
      integer(4), dimension(*), intent(in) :: shaders
      integer(4), intent(in) :: binaryformat
      integer(1), dimension(*), intent(in), target :: binary
      integer(4), intent(in) :: length
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: binary
    end subroutine
    subroutine fglShaderOp1EXT(op, res, arg1)
      integer(4), intent(in) :: op, res, arg1
    end subroutine
    subroutine fglShaderOp2EXT(op, res, arg1, arg2)
      integer(4), intent(in) :: op, res, arg1, arg2
    end subroutine
    subroutine fglShaderOp3EXT(op, res, arg1, arg2, &
        arg3)
      integer(4), intent(in) :: op, res, arg1, arg2, &
        arg3
    end subroutine
    subroutine fglShaderSource(shader, count, string, length)
      integer(4), intent(in) :: shader, count
      character(*), dimension(*), intent(in) :: string
      integer(4), dimension(*), intent(in) :: length
    end subroutine
    subroutine fglShaderSourceARB(shaderObj, count, string, length)
      integer(4), intent(in) :: shaderObj, count
      character(*), dimension(*), intent(in) :: string
      integer(4), dimension(*), intent(in) :: length
    end subroutine
    subroutine fglShaderStorageBlockBinding(program, storageBlockIndex, storageBlockBinding)
      integer(4), intent(in) :: program, storageBlockIndex, storageBlockBinding
    end subroutine
    subroutine fglShadingRateImageBarrierNV(synchronize)
      logical, intent(in) :: synchronize
    end subroutine
    subroutine fglShadingRateImagePaletteNV(viewport, first, count, rates)
      integer(4), intent(in) :: viewport, first, count
      integer(4), dimension(*), intent(in) :: rates
    end subroutine
    subroutine fglShadingRateSampleOrderCustomNV(rate, samples, locations)
      integer(4), intent(in) :: rate, samples
      integer(4), dimension(*), intent(in) :: locations
    end subroutine
    subroutine fglShadingRateSampleOrderNV(order)
      integer(4), intent(in) :: order
    end subroutine
    subroutine fglSharpenTexFuncSGIS(target, n, points)
      integer(4), intent(in) :: target, n
      real(4), dimension(*), intent(in) :: points
    end subroutine
    subroutine fglSignalSemaphoreEXT(semaphore, numBufferBarriers, buffers, numTextureBarriers, &
        textures, dstLayouts)
      integer(4), intent(in) :: semaphore, numBufferBarriers
      integer(4), dimension(*), intent(in) :: buffers
      integer(4), intent(in) :: numTextureBarriers
      integer(4), dimension(*), intent(in) :: textures, dstLayouts
    end subroutine
    subroutine fglSignalSemaphoreui64NVX()
    end subroutine
    subroutine fglSignalVkFenceNV(vkFence)
      integer(8), intent(in) :: vkFence
    end subroutine
    subroutine fglSignalVkSemaphoreNV(vkSemaphore)
      integer(8), intent(in) :: vkSemaphore
    end subroutine
    subroutine fglSpecializeShader(shader, pEntryPoint, numSpecializationConstants, pConstantIndex, &
        pConstantValue)
      integer(4), intent(in) :: shader
      character(*), intent(in) :: pEntryPoint
      integer(4), intent(in) :: numSpecializationConstants
      integer(4), dimension(*), intent(in) :: pConstantIndex, pConstantValue
    end subroutine
    subroutine fglSpecializeShaderARB(shader, pEntryPoint, numSpecializationConstants, pConstantIndex, &
        pConstantValue)
      integer(4), intent(in) :: shader
      character(*), intent(in) :: pEntryPoint
      integer(4), intent(in) :: numSpecializationConstants
      integer(4), dimension(*), intent(in) :: pConstantIndex, pConstantValue
    end subroutine
    subroutine fglSpriteParameterfSGIX(pname, param)
      integer(4), intent(in) :: pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglSpriteParameterfvSGIX(pname, params)
      integer(4), intent(in) :: pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglSpriteParameteriSGIX(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglSpriteParameterivSGIX(pname, params)
      integer(4), intent(in) :: pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglStartInstrumentsSGIX()
    end subroutine
    subroutine fglStartTilingQCOM(x, y, width, height, &
        preserveMask)
      integer(4), intent(in) :: x, y, width, height, &
        preserveMask
    end subroutine
    subroutine fglStateCaptureNV(state, mode)
      integer(4), intent(in) :: state, mode
    end subroutine
    subroutine fglStencilClearTagEXT(stencilTagBits, stencilClearTag)
      integer(4), intent(in) :: stencilTagBits, stencilClearTag
    end subroutine
    subroutine fglStencilFillPathInstancedNV(numPaths, pathNameType, paths, pathBase, &
        fillMode, mask, transformType, transformValues)
      integer(4), intent(in) :: numPaths, pathNameType
      integer(1), dimension(*), intent(in), target :: paths
      integer(4), intent(in) :: pathBase, fillMode, mask, transformType
      real(4), dimension(*), intent(in) :: transformValues
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: paths
    end subroutine
    subroutine fglStencilFillPathNV(path, fillMode, mask)
      integer(4), intent(in) :: path, fillMode, mask
    end subroutine
    subroutine fglStencilFunc(func, ref, mask)
      integer(4), intent(in) :: func, ref, mask
    end subroutine
    subroutine fglStencilFuncSeparate(face, func, ref, mask)
      integer(4), intent(in) :: face, func, ref, mask
    end subroutine
    subroutine fglStencilFuncSeparateATI(frontfunc, backfunc, ref, mask)
      integer(4), intent(in) :: frontfunc, backfunc, ref, mask
    end subroutine
    subroutine fglStencilMask(mask)
      integer(4), intent(in) :: mask
    end subroutine
    subroutine fglStencilMaskSeparate(face, mask)
      integer(4), intent(in) :: face, mask
    end subroutine
    subroutine fglStencilOp(fail, zfail, zpass)
      integer(4), intent(in) :: fail, zfail, zpass
    end subroutine
    subroutine fglStencilOpSeparate(face, sfail, dpfail, dppass)
      integer(4), intent(in) :: face, sfail, dpfail, dppass
    end subroutine
    subroutine fglStencilOpSeparateATI(face, sfail, dpfail, dppass)
      integer(4), intent(in) :: face, sfail, dpfail, dppass
    end subroutine
    subroutine fglStencilOpValueAMD(face, value)
      integer(4), intent(in) :: face, value
    end subroutine
    subroutine fglStencilStrokePathInstancedNV(numPaths, pathNameType, paths, pathBase, &
        reference, mask, transformType, transformValues)
      integer(4), intent(in) :: numPaths, pathNameType
      integer(1), dimension(*), intent(in), target :: paths
      integer(4), intent(in) :: pathBase, reference, mask, transformType
      real(4), dimension(*), intent(in) :: transformValues
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: paths
    end subroutine
    subroutine fglStencilStrokePathNV(path, reference, mask)
      integer(4), intent(in) :: path, reference, mask
    end subroutine
    subroutine fglStencilThenCoverFillPathInstancedNV(numPaths, pathNameType, paths, pathBase, &
        fillMode, mask, coverMode, transformType, &
        transformValues)
      integer(4), intent(in) :: numPaths, pathNameType
      integer(1), dimension(*), intent(in), target :: paths
      integer(4), intent(in) :: pathBase, fillMode, mask, coverMode, &
        transformType
      real(4), dimension(*), intent(in) :: transformValues
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: paths
    end subroutine
    subroutine fglStencilThenCoverFillPathNV(path, fillMode, mask, coverMode)
      integer(4), intent(in) :: path, fillMode, mask, coverMode
    end subroutine
    subroutine fglStencilThenCoverStrokePathInstancedNV(numPaths, pathNameType, paths, pathBase, &
        reference, mask, coverMode, transformType, &
        transformValues)
      integer(4), intent(in) :: numPaths, pathNameType
      integer(1), dimension(*), intent(in), target :: paths
      integer(4), intent(in) :: pathBase, reference, mask, coverMode, &
        transformType
      real(4), dimension(*), intent(in) :: transformValues
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: paths
    end subroutine
    subroutine fglStencilThenCoverStrokePathNV(path, reference, mask, coverMode)
      integer(4), intent(in) :: path, reference, mask, coverMode
    end subroutine
    subroutine fglStopInstrumentsSGIX(marker)
      integer(4), intent(in) :: marker
    end subroutine
    subroutine fglStringMarkerGREMEDY(len, string)
      integer(4), intent(in) :: len
      integer(1), dimension(*), intent(in), target :: string
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: string
    end subroutine
    subroutine fglSubpixelPrecisionBiasNV(xbits, ybits)
      integer(4), intent(in) :: xbits, ybits
    end subroutine
    subroutine fglSwizzleEXT(res, in, outX, outY, &
        outZ, outW)
      integer(4), intent(in) :: res, in, outX, outY, &
        outZ, outW
    end subroutine
    subroutine fglSyncTextureINTEL(texture)
      integer(4), intent(in) :: texture
    end subroutine
    subroutine fglTagSampleBufferSGIX()
    end subroutine
    subroutine fglTangent3bEXT(tx, ty, tz)
      integer(4), intent(in) :: tx, ty, tz
    end subroutine
    subroutine fglTangent3bvEXT(v)
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTangent3dEXT(tx, ty, tz)
      real(8), intent(in) :: tx, ty, tz
    end subroutine
    subroutine fglTangent3dvEXT(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTangent3fEXT(tx, ty, tz)
      real(4), intent(in) :: tx, ty, tz
    end subroutine
    subroutine fglTangent3fvEXT(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTangent3iEXT(tx, ty, tz)
      integer(4), intent(in) :: tx, ty, tz
    end subroutine
    subroutine fglTangent3ivEXT(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTangent3sEXT(tx, ty, tz)
      integer(4), intent(in) :: tx, ty, tz
    end subroutine
    subroutine fglTangent3svEXT(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTangentPointerEXT(type, stride, pointer)
      integer(4), intent(in) :: type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglTbufferMask3DFX(mask)
      integer(4), intent(in) :: mask
    end subroutine
    subroutine fglTessellationFactorAMD(factor)
      real(4), intent(in) :: factor
    end subroutine
    subroutine fglTessellationModeAMD(mode)
      integer(4), intent(in) :: mode
    end subroutine
    logical function fglTestFenceAPPLE(fence)
      integer(4), intent(in) :: fence
    end function
    logical function fglTestFenceNV(fence)
      integer(4), intent(in) :: fence
    end function
    logical function fglTestObjectAPPLE(object, name)
      integer(4), intent(in) :: object, name
    end function
    subroutine fglTexAttachMemoryNV(target, memory, offset)
      integer(4), intent(in) :: target, memory
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglTexBuffer(target, internalformat, buffer)
      integer(4), intent(in) :: target, internalformat, buffer
    end subroutine
    subroutine fglTexBufferARB(target, internalformat, buffer)
      integer(4), intent(in) :: target, internalformat, buffer
    end subroutine
    subroutine fglTexBufferEXT(target, internalformat, buffer)
      integer(4), intent(in) :: target, internalformat, buffer
    end subroutine
    subroutine fglTexBufferOES(target, internalformat, buffer)
      integer(4), intent(in) :: target, internalformat, buffer
    end subroutine
    subroutine fglTexBufferRange(target, internalformat, buffer, offset, &
        size)
      integer(4), intent(in) :: target, internalformat, buffer
      integer(8), intent(in) :: offset, size
    end subroutine
    subroutine fglTexBufferRangeEXT(target, internalformat, buffer, offset, &
        size)
      integer(4), intent(in) :: target, internalformat, buffer
      integer(8), intent(in) :: offset, size
    end subroutine
    subroutine fglTexBufferRangeOES(target, internalformat, buffer, offset, &
        size)
      integer(4), intent(in) :: target, internalformat, buffer
      integer(8), intent(in) :: offset, size
    end subroutine
    subroutine fglTexBumpParameterfvATI(pname, param)
      integer(4), intent(in) :: pname
      real(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglTexBumpParameterivATI(pname, param)
      integer(4), intent(in) :: pname
      integer(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglTexCoord1bOES(s)
      integer(4), intent(in) :: s
    end subroutine
    subroutine fglTexCoord1bvOES(coords)
      integer(1), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglTexCoord1d(s)
      real(8), intent(in) :: s
    end subroutine
    subroutine fglTexCoord1dv(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord1f(s)
      real(4), intent(in) :: s
    end subroutine
    subroutine fglTexCoord1fv(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord1hNV(s)
      integer(4), intent(in) :: s
    end subroutine
    subroutine fglTexCoord1hvNV(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord1i(s)
      integer(4), intent(in) :: s
    end subroutine
    subroutine fglTexCoord1iv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord1s(s)
      integer(4), intent(in) :: s
    end subroutine
    subroutine fglTexCoord1sv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord1xOES(s)
      integer(4), intent(in) :: s
    end subroutine
    subroutine fglTexCoord1xvOES(coords)
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglTexCoord2bOES(s, t)
      integer(4), intent(in) :: s, t
    end subroutine
    subroutine fglTexCoord2bvOES(coords)
      integer(1), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglTexCoord2d(s, t)
      real(8), intent(in) :: s, t
    end subroutine
    subroutine fglTexCoord2dv(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord2f(s, t)
      real(4), intent(in) :: s, t
    end subroutine
    subroutine fglTexCoord2fColor3fVertex3fSUN(s, t, r, g, &
        b, x, y, z)
      real(4), intent(in) :: s, t, r, g, &
        b, x, y, z
    end subroutine
    subroutine fglTexCoord2fColor3fVertex3fvSUN(tc, c, v)
      real(4), dimension(*), intent(in) :: tc, c, v
    end subroutine
    subroutine fglTexCoord2fColor4fNormal3fVertex3fSUN(s, t, r, g, &
        b, a, nx, ny, &
        nz, x, y, z)
      real(4), intent(in) :: s, t, r, g, &
        b, a, nx, ny, &
        nz, x, y, z
    end subroutine
    subroutine fglTexCoord2fColor4fNormal3fVertex3fvSUN(tc, c, n, v)
      real(4), dimension(*), intent(in) :: tc, c, n, v
    end subroutine
    subroutine fglTexCoord2fColor4ubVertex3fSUN(s, t, r, g, &
        b, a, x, y, &
        z)
      real(4), intent(in) :: s, t
      integer(4), intent(in) :: r, g, b, a
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglTexCoord2fColor4ubVertex3fvSUN(tc, c, v)
      real(4), dimension(*), intent(in) :: tc
      integer(1), dimension(*), intent(in) :: c
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord2fNormal3fVertex3fSUN(s, t, nx, ny, &
        nz, x, y, z)
      real(4), intent(in) :: s, t, nx, ny, &
        nz, x, y, z
    end subroutine
    subroutine fglTexCoord2fNormal3fVertex3fvSUN(tc, n, v)
      real(4), dimension(*), intent(in) :: tc, n, v
    end subroutine
    subroutine fglTexCoord2fVertex3fSUN(s, t, x, y, &
        z)
      real(4), intent(in) :: s, t, x, y, &
        z
    end subroutine
    subroutine fglTexCoord2fVertex3fvSUN(tc, v)
      real(4), dimension(*), intent(in) :: tc, v
    end subroutine
    subroutine fglTexCoord2fv(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord2hNV(s, t)
      integer(4), intent(in) :: s, t
    end subroutine
    subroutine fglTexCoord2hvNV(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord2i(s, t)
      integer(4), intent(in) :: s, t
    end subroutine
    subroutine fglTexCoord2iv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord2s(s, t)
      integer(4), intent(in) :: s, t
    end subroutine
    subroutine fglTexCoord2sv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord2xOES(s, t)
      integer(4), intent(in) :: s, t
    end subroutine
    subroutine fglTexCoord2xvOES(coords)
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglTexCoord3bOES(s, t, r)
      integer(4), intent(in) :: s, t, r
    end subroutine
    subroutine fglTexCoord3bvOES(coords)
      integer(1), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglTexCoord3d(s, t, r)
      real(8), intent(in) :: s, t, r
    end subroutine
    subroutine fglTexCoord3dv(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord3f(s, t, r)
      real(4), intent(in) :: s, t, r
    end subroutine
    subroutine fglTexCoord3fv(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord3hNV(s, t, r)
      integer(4), intent(in) :: s, t, r
    end subroutine
    subroutine fglTexCoord3hvNV(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord3i(s, t, r)
      integer(4), intent(in) :: s, t, r
    end subroutine
    subroutine fglTexCoord3iv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord3s(s, t, r)
      integer(4), intent(in) :: s, t, r
    end subroutine
    subroutine fglTexCoord3sv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord3xOES(s, t, r)
      integer(4), intent(in) :: s, t, r
    end subroutine
    subroutine fglTexCoord3xvOES(coords)
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglTexCoord4bOES(s, t, r, q)
      integer(4), intent(in) :: s, t, r, q
    end subroutine
    subroutine fglTexCoord4bvOES(coords)
      integer(1), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglTexCoord4d(s, t, r, q)
      real(8), intent(in) :: s, t, r, q
    end subroutine
    subroutine fglTexCoord4dv(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord4f(s, t, r, q)
      real(4), intent(in) :: s, t, r, q
    end subroutine
    subroutine fglTexCoord4fColor4fNormal3fVertex4fSUN(s, t, p, q, &
        r, g, b, a, &
        nx, ny, nz, x, &
        y, z, w)
      real(4), intent(in) :: s, t, p, q, &
        r, g, b, a, &
        nx, ny, nz, x, &
        y, z, w
    end subroutine
    subroutine fglTexCoord4fColor4fNormal3fVertex4fvSUN(tc, c, n, v)
      real(4), dimension(*), intent(in) :: tc, c, n, v
    end subroutine
    subroutine fglTexCoord4fVertex4fSUN(s, t, p, q, &
        x, y, z, w)
      real(4), intent(in) :: s, t, p, q, &
        x, y, z, w
    end subroutine
    subroutine fglTexCoord4fVertex4fvSUN(tc, v)
      real(4), dimension(*), intent(in) :: tc, v
    end subroutine
    subroutine fglTexCoord4fv(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord4hNV(s, t, r, q)
      integer(4), intent(in) :: s, t, r, q
    end subroutine
    subroutine fglTexCoord4hvNV(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord4i(s, t, r, q)
      integer(4), intent(in) :: s, t, r, q
    end subroutine
    subroutine fglTexCoord4iv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord4s(s, t, r, q)
      integer(4), intent(in) :: s, t, r, q
    end subroutine
    subroutine fglTexCoord4sv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglTexCoord4xOES(s, t, r, q)
      integer(4), intent(in) :: s, t, r, q
    end subroutine
    subroutine fglTexCoord4xvOES(coords)
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglTexCoordFormatNV(size, type, stride)
      integer(4), intent(in) :: size, type, stride
    end subroutine
    subroutine fglTexCoordP1ui(type, coords)
      integer(4), intent(in) :: type, coords
    end subroutine
    subroutine fglTexCoordP1uiv(type, coords)
      integer(4), intent(in) :: type
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglTexCoordP2ui(type, coords)
      integer(4), intent(in) :: type, coords
    end subroutine
    subroutine fglTexCoordP2uiv(type, coords)
      integer(4), intent(in) :: type
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglTexCoordP3ui(type, coords)
      integer(4), intent(in) :: type, coords
    end subroutine
    subroutine fglTexCoordP3uiv(type, coords)
      integer(4), intent(in) :: type
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglTexCoordP4ui(type, coords)
      integer(4), intent(in) :: type, coords
    end subroutine
    subroutine fglTexCoordP4uiv(type, coords)
      integer(4), intent(in) :: type
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglTexCoordPointer(size, type, stride, pointer)
      integer(4), intent(in) :: size, type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglTexCoordPointerEXT(size, type, stride, count, &
        pointer)
      integer(4), intent(in) :: size, type, stride, count
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglTexCoordPointerListIBM(size, type, stride, pointer, &
        ptrstride)
      integer(4), intent(in) :: size, type, stride
      integer(8), dimension(*), intent(in) :: pointer
      integer(4), intent(in) :: ptrstride
    end subroutine
    subroutine fglTexCoordPointervINTEL(size, type, pointer)
      integer(4), intent(in) :: size, type
      integer(8), dimension(*), intent(in) :: pointer
    end subroutine
    subroutine fglTexEnvf(target, pname, param)
      integer(4), intent(in) :: target, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglTexEnvfv(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexEnvi(target, pname, param)
      integer(4), intent(in) :: target, pname, param
    end subroutine
    subroutine fglTexEnviv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexEnvx(target, pname, param)
      integer(4), intent(in) :: target, pname, param
    end subroutine
    subroutine fglTexEnvxOES(target, pname, param)
      integer(4), intent(in) :: target, pname, param
    end subroutine
    subroutine fglTexEnvxv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexEnvxvOES(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexFilterFuncSGIS(target, filter, n, weights)
      integer(4), intent(in) :: target, filter, n
      real(4), dimension(*), intent(in) :: weights
    end subroutine
    subroutine fglTexGend(coord, pname, param)
      integer(4), intent(in) :: coord, pname
      real(8), intent(in) :: param
    end subroutine
    subroutine fglTexGendv(coord, pname, params)
      integer(4), intent(in) :: coord, pname
      real(8), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexGenf(coord, pname, param)
      integer(4), intent(in) :: coord, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglTexGenfOES(coord, pname, param)
      integer(4), intent(in) :: coord, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglTexGenfv(coord, pname, params)
      integer(4), intent(in) :: coord, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexGenfvOES(coord, pname, params)
      integer(4), intent(in) :: coord, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexGeni(coord, pname, param)
      integer(4), intent(in) :: coord, pname, param
    end subroutine
    subroutine fglTexGeniOES(coord, pname, param)
      integer(4), intent(in) :: coord, pname, param
    end subroutine
    subroutine fglTexGeniv(coord, pname, params)
      integer(4), intent(in) :: coord, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexGenivOES(coord, pname, params)
      integer(4), intent(in) :: coord, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexGenxOES(coord, pname, param)
      integer(4), intent(in) :: coord, pname, param
    end subroutine
    subroutine fglTexGenxvOES(coord, pname, params)
      integer(4), intent(in) :: coord, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexImage1D(target, level, internalformat, width, &
        border, format, type, pixels)
      integer(4), intent(in) :: target, level, internalformat, width, &
        border, format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTexImage2D(target, level, internalformat, width, &
        height, border, format, type, &
        pixels)
      integer(4), intent(in) :: target, level, internalformat, width, &
        height, border, format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTexImage2DMultisample(target, samples, internalformat, width, &
        height, fixedsamplelocations)
      integer(4), intent(in) :: target, samples, internalformat, width, &
        height
      logical, intent(in) :: fixedsamplelocations
    end subroutine
    subroutine fglTexImage2DMultisampleCoverageNV(target, coverageSamples, colorSamples, internalFormat, &
        width, height, fixedSampleLocations)
      integer(4), intent(in) :: target, coverageSamples, colorSamples, internalFormat, &
        width, height
      logical, intent(in) :: fixedSampleLocations
    end subroutine
    subroutine fglTexImage3D(target, level, internalformat, width, &
        height, depth, border, format, &
        type, pixels)
      integer(4), intent(in) :: target, level, internalformat, width, &
        height, depth, border, format, &
        type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTexImage3DEXT(target, level, internalformat, width, &
        height, depth, border, format, &
        type, pixels)
      integer(4), intent(in) :: target, level, internalformat, width, &
        height, depth, border, format, &
        type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTexImage3DMultisample(target, samples, internalformat, width, &
        height, depth, fixedsamplelocations)
      integer(4), intent(in) :: target, samples, internalformat, width, &
        height, depth
      logical, intent(in) :: fixedsamplelocations
    end subroutine
    subroutine fglTexImage3DMultisampleCoverageNV(target, coverageSamples, colorSamples, internalFormat, &
        width, height, depth, fixedSampleLocations)
      integer(4), intent(in) :: target, coverageSamples, colorSamples, internalFormat, &
        width, height, depth
      logical, intent(in) :: fixedSampleLocations
    end subroutine
    subroutine fglTexImage3DNV(target, level, internalformat, width, &
        height, depth, border, format, &
        type, pixels)
      integer(4), intent(in) :: target, level, internalformat, width, &
        height, depth, border, format, &
        type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTexImage3DOES(target, level, internalformat, width, &
        height, depth, border, format, &
        type, pixels)
      integer(4), intent(in) :: target, level, internalformat, width, &
        height, depth, border, format, &
        type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTexImage4DSGIS(target, level, internalformat, width, &
        height, depth, size4d, border, &
        format, type, pixels)
      integer(4), intent(in) :: target, level, internalformat, width, &
        height, depth, size4d, border, &
        format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTexPageCommitmentARB(target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        commit)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        zoffset, width, height, depth
      logical, intent(in) :: commit
    end subroutine
    subroutine fglTexPageCommitmentEXT(target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        commit)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        zoffset, width, height, depth
      logical, intent(in) :: commit
    end subroutine
    subroutine fglTexParameterIiv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexParameterIivEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexParameterIivOES(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexParameterIuiv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexParameterIuivEXT(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexParameterIuivOES(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexParameterf(target, pname, param)
      integer(4), intent(in) :: target, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglTexParameterfv(target, pname, params)
      integer(4), intent(in) :: target, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexParameteri(target, pname, param)
      integer(4), intent(in) :: target, pname, param
    end subroutine
    subroutine fglTexParameteriv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexParameterx(target, pname, param)
      integer(4), intent(in) :: target, pname, param
    end subroutine
    subroutine fglTexParameterxOES(target, pname, param)
      integer(4), intent(in) :: target, pname, param
    end subroutine
    subroutine fglTexParameterxv(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexParameterxvOES(target, pname, params)
      integer(4), intent(in) :: target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTexRenderbufferNV(target, renderbuffer)
      integer(4), intent(in) :: target, renderbuffer
    end subroutine
    subroutine fglTexStorage1D(target, levels, internalformat, width)
      integer(4), intent(in) :: target, levels, internalformat, width
    end subroutine
    subroutine fglTexStorage1DEXT(target, levels, internalformat, width)
      integer(4), intent(in) :: target, levels, internalformat, width
    end subroutine
    subroutine fglTexStorage2D(target, levels, internalformat, width, &
        height)
      integer(4), intent(in) :: target, levels, internalformat, width, &
        height
    end subroutine
    subroutine fglTexStorage2DEXT(target, levels, internalformat, width, &
        height)
      integer(4), intent(in) :: target, levels, internalformat, width, &
        height
    end subroutine
    subroutine fglTexStorage2DMultisample(target, samples, internalformat, width, &
        height, fixedsamplelocations)
      integer(4), intent(in) :: target, samples, internalformat, width, &
        height
      logical, intent(in) :: fixedsamplelocations
    end subroutine
    subroutine fglTexStorage3D(target, levels, internalformat, width, &
        height, depth)
      integer(4), intent(in) :: target, levels, internalformat, width, &
        height, depth
    end subroutine
    subroutine fglTexStorage3DEXT(target, levels, internalformat, width, &
        height, depth)
      integer(4), intent(in) :: target, levels, internalformat, width, &
        height, depth
    end subroutine
    subroutine fglTexStorage3DMultisample(target, samples, internalformat, width, &
        height, depth, fixedsamplelocations)
      integer(4), intent(in) :: target, samples, internalformat, width, &
        height, depth
      logical, intent(in) :: fixedsamplelocations
    end subroutine
    subroutine fglTexStorage3DMultisampleOES(target, samples, internalformat, width, &
        height, depth, fixedsamplelocations)
      integer(4), intent(in) :: target, samples, internalformat, width, &
        height, depth
      logical, intent(in) :: fixedsamplelocations
    end subroutine
    subroutine fglTexStorageMem1DEXT(target, levels, internalFormat, width, &
        memory, offset)
      integer(4), intent(in) :: target, levels, internalFormat, width, &
        memory
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglTexStorageMem2DEXT(target, levels, internalFormat, width, &
        height, memory, offset)
      integer(4), intent(in) :: target, levels, internalFormat, width, &
        height, memory
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglTexStorageMem2DMultisampleEXT(target, samples, internalFormat, width, &
        height, fixedSampleLocations, memory, offset)
      integer(4), intent(in) :: target, samples, internalFormat, width, &
        height
      logical, intent(in) :: fixedSampleLocations
      integer(4), intent(in) :: memory
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglTexStorageMem3DEXT(target, levels, internalFormat, width, &
        height, depth, memory, offset)
      integer(4), intent(in) :: target, levels, internalFormat, width, &
        height, depth, memory
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglTexStorageMem3DMultisampleEXT(target, samples, internalFormat, width, &
        height, depth, fixedSampleLocations, memory, &
        offset)
      integer(4), intent(in) :: target, samples, internalFormat, width, &
        height, depth
      logical, intent(in) :: fixedSampleLocations
      integer(4), intent(in) :: memory
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglTexStorageSparseAMD(target, internalFormat, width, height, &
        depth, layers, flags)
      integer(4), intent(in) :: target, internalFormat, width, height, &
        depth, layers, flags
    end subroutine
    subroutine fglTexSubImage1D(target, level, xoffset, width, &
        format, type, pixels)
      integer(4), intent(in) :: target, level, xoffset, width, &
        format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTexSubImage1DEXT(target, level, xoffset, width, &
        format, type, pixels)
      integer(4), intent(in) :: target, level, xoffset, width, &
        format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTexSubImage2D(target, level, xoffset, yoffset, &
        width, height, format, type, &
        pixels)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        width, height, format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTexSubImage2DEXT(target, level, xoffset, yoffset, &
        width, height, format, type, &
        pixels)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        width, height, format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTexSubImage3D(target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type, pixels)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTexSubImage3DEXT(target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type, pixels)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTexSubImage3DNV(target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type, pixels)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTexSubImage3DOES(target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type, pixels)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTexSubImage4DSGIS(target, level, xoffset, yoffset, &
        zoffset, woffset, width, height, &
        depth, size4d, format, type, &
        pixels)
      integer(4), intent(in) :: target, level, xoffset, yoffset, &
        zoffset, woffset, width, height, &
        depth, size4d, format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTextureAttachMemoryNV(texture, memory, offset)
      integer(4), intent(in) :: texture, memory
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglTextureBarrier()
    end subroutine
    subroutine fglTextureBarrierNV()
    end subroutine
    subroutine fglTextureBuffer(texture, internalformat, buffer)
      integer(4), intent(in) :: texture, internalformat, buffer
    end subroutine
    subroutine fglTextureBufferEXT(texture, target, internalformat, buffer)
      integer(4), intent(in) :: texture, target, internalformat, buffer
    end subroutine
    subroutine fglTextureBufferRange(texture, internalformat, buffer, offset, &
        size)
      integer(4), intent(in) :: texture, internalformat, buffer
      integer(8), intent(in) :: offset, size
    end subroutine
    subroutine fglTextureBufferRangeEXT(texture, target, internalformat, buffer, &
        offset, size)
      integer(4), intent(in) :: texture, target, internalformat, buffer
      integer(8), intent(in) :: offset, size
    end subroutine
    subroutine fglTextureColorMaskSGIS(red, green, blue, alpha)
      logical, intent(in) :: red, green, blue, alpha
    end subroutine
    subroutine fglTextureFoveationParametersQCOM(texture, layer, focalPoint, focalX, &
        focalY, gainX, gainY, foveaArea)
      integer(4), intent(in) :: texture, layer, focalPoint
      real(4), intent(in) :: focalX, focalY, gainX, gainY, &
        foveaArea
    end subroutine
    subroutine fglTextureImage1DEXT(texture, target, level, internalformat, &
        width, border, format, type, &
        pixels)
      integer(4), intent(in) :: texture, target, level, internalformat, &
        width, border, format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTextureImage2DEXT(texture, target, level, internalformat, &
        width, height, border, format, &
        type, pixels)
      integer(4), intent(in) :: texture, target, level, internalformat, &
        width, height, border, format, &
        type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTextureImage2DMultisampleCoverageNV(texture, target, coverageSamples, colorSamples, &
        internalFormat, width, height, fixedSampleLocations)
      integer(4), intent(in) :: texture, target, coverageSamples, colorSamples, &
        internalFormat, width, height
      logical, intent(in) :: fixedSampleLocations
    end subroutine
    subroutine fglTextureImage2DMultisampleNV(texture, target, samples, internalFormat, &
        width, height, fixedSampleLocations)
      integer(4), intent(in) :: texture, target, samples, internalFormat, &
        width, height
      logical, intent(in) :: fixedSampleLocations
    end subroutine
    subroutine fglTextureImage3DEXT(texture, target, level, internalformat, &
        width, height, depth, border, &
        format, type, pixels)
      integer(4), intent(in) :: texture, target, level, internalformat, &
        width, height, depth, border, &
        format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTextureImage3DMultisampleCoverageNV(texture, target, coverageSamples, colorSamples, &
        internalFormat, width, height, depth, &
        fixedSampleLocations)
      integer(4), intent(in) :: texture, target, coverageSamples, colorSamples, &
        internalFormat, width, height, depth
      logical, intent(in) :: fixedSampleLocations
    end subroutine
    subroutine fglTextureImage3DMultisampleNV(texture, target, samples, internalFormat, &
        width, height, depth, fixedSampleLocations)
      integer(4), intent(in) :: texture, target, samples, internalFormat, &
        width, height, depth
      logical, intent(in) :: fixedSampleLocations
    end subroutine
    subroutine fglTextureLightEXT(pname)
      integer(4), intent(in) :: pname
    end subroutine
    subroutine fglTextureMaterialEXT(face, mode)
      integer(4), intent(in) :: face, mode
    end subroutine
    subroutine fglTextureNormalEXT(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglTexturePageCommitmentEXT(texture, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        commit)
      integer(4), intent(in) :: texture, level, xoffset, yoffset, &
        zoffset, width, height, depth
      logical, intent(in) :: commit
    end subroutine
    subroutine fglTextureParameterIiv(texture, pname, params)
      integer(4), intent(in) :: texture, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTextureParameterIivEXT(texture, target, pname, params)
      integer(4), intent(in) :: texture, target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTextureParameterIuiv(texture, pname, params)
      integer(4), intent(in) :: texture, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTextureParameterIuivEXT(texture, target, pname, params)
      integer(4), intent(in) :: texture, target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTextureParameterf(texture, pname, param)
      integer(4), intent(in) :: texture, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglTextureParameterfEXT(texture, target, pname, param)
      integer(4), intent(in) :: texture, target, pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglTextureParameterfv(texture, pname, param)
      integer(4), intent(in) :: texture, pname
      real(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglTextureParameterfvEXT(texture, target, pname, params)
      integer(4), intent(in) :: texture, target, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTextureParameteri(texture, pname, param)
      integer(4), intent(in) :: texture, pname, param
    end subroutine
    subroutine fglTextureParameteriEXT(texture, target, pname, param)
      integer(4), intent(in) :: texture, target, pname, param
    end subroutine
    subroutine fglTextureParameteriv(texture, pname, param)
      integer(4), intent(in) :: texture, pname
      integer(4), dimension(*), intent(in) :: param
    end subroutine
    subroutine fglTextureParameterivEXT(texture, target, pname, params)
      integer(4), intent(in) :: texture, target, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglTextureRangeAPPLE(target, length, pointer)
      integer(4), intent(in) :: target, length
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglTextureRenderbufferEXT(texture, target, renderbuffer)
      integer(4), intent(in) :: texture, target, renderbuffer
    end subroutine
    subroutine fglTextureStorage1D(texture, levels, internalformat, width)
      integer(4), intent(in) :: texture, levels, internalformat, width
    end subroutine
    subroutine fglTextureStorage1DEXT(texture, target, levels, internalformat, &
        width)
      integer(4), intent(in) :: texture, target, levels, internalformat, &
        width
    end subroutine
    subroutine fglTextureStorage2D(texture, levels, internalformat, width, &
        height)
      integer(4), intent(in) :: texture, levels, internalformat, width, &
        height
    end subroutine
    subroutine fglTextureStorage2DEXT(texture, target, levels, internalformat, &
        width, height)
      integer(4), intent(in) :: texture, target, levels, internalformat, &
        width, height
    end subroutine
    subroutine fglTextureStorage2DMultisample(texture, samples, internalformat, width, &
        height, fixedsamplelocations)
      integer(4), intent(in) :: texture, samples, internalformat, width, &
        height
      logical, intent(in) :: fixedsamplelocations
    end subroutine
    subroutine fglTextureStorage2DMultisampleEXT(texture, target, samples, internalformat, &
        width, height, fixedsamplelocations)
      integer(4), intent(in) :: texture, target, samples, internalformat, &
        width, height
      logical, intent(in) :: fixedsamplelocations
    end subroutine
    subroutine fglTextureStorage3D(texture, levels, internalformat, width, &
        height, depth)
      integer(4), intent(in) :: texture, levels, internalformat, width, &
        height, depth
    end subroutine
    subroutine fglTextureStorage3DEXT(texture, target, levels, internalformat, &
        width, height, depth)
      integer(4), intent(in) :: texture, target, levels, internalformat, &
        width, height, depth
    end subroutine
    subroutine fglTextureStorage3DMultisample(texture, samples, internalformat, width, &
        height, depth, fixedsamplelocations)
      integer(4), intent(in) :: texture, samples, internalformat, width, &
        height, depth
      logical, intent(in) :: fixedsamplelocations
    end subroutine
    subroutine fglTextureStorage3DMultisampleEXT(texture, target, samples, internalformat, &
        width, height, depth, fixedsamplelocations)
      integer(4), intent(in) :: texture, target, samples, internalformat, &
        width, height, depth
      logical, intent(in) :: fixedsamplelocations
    end subroutine
    subroutine fglTextureStorageMem1DEXT(texture, levels, internalFormat, width, &
        memory, offset)
      integer(4), intent(in) :: texture, levels, internalFormat, width, &
        memory
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglTextureStorageMem2DEXT(texture, levels, internalFormat, width, &
        height, memory, offset)
      integer(4), intent(in) :: texture, levels, internalFormat, width, &
        height, memory
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglTextureStorageMem2DMultisampleEXT(texture, samples, internalFormat, width, &
        height, fixedSampleLocations, memory, offset)
      integer(4), intent(in) :: texture, samples, internalFormat, width, &
        height
      logical, intent(in) :: fixedSampleLocations
      integer(4), intent(in) :: memory
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglTextureStorageMem3DEXT(texture, levels, internalFormat, width, &
        height, depth, memory, offset)
      integer(4), intent(in) :: texture, levels, internalFormat, width, &
        height, depth, memory
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglTextureStorageMem3DMultisampleEXT(texture, samples, internalFormat, width, &
        height, depth, fixedSampleLocations, memory, &
        offset)
      integer(4), intent(in) :: texture, samples, internalFormat, width, &
        height, depth
      logical, intent(in) :: fixedSampleLocations
      integer(4), intent(in) :: memory
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglTextureStorageSparseAMD(texture, target, internalFormat, width, &
        height, depth, layers, flags)
      integer(4), intent(in) :: texture, target, internalFormat, width, &
        height, depth, layers, flags
    end subroutine
    subroutine fglTextureSubImage1D(texture, level, xoffset, width, &
        format, type, pixels)
      integer(4), intent(in) :: texture, level, xoffset, width, &
        format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTextureSubImage1DEXT(texture, target, level, xoffset, &
        width, format, type, pixels)
      integer(4), intent(in) :: texture, target, level, xoffset, &
        width, format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTextureSubImage2D(texture, level, xoffset, yoffset, &
        width, height, format, type, &
        pixels)
      integer(4), intent(in) :: texture, level, xoffset, yoffset, &
        width, height, format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTextureSubImage2DEXT(texture, target, level, xoffset, &
        yoffset, width, height, format, &
        type, pixels)
      integer(4), intent(in) :: texture, target, level, xoffset, &
        yoffset, width, height, format, &
        type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTextureSubImage3D(texture, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type, pixels)
      integer(4), intent(in) :: texture, level, xoffset, yoffset, &
        zoffset, width, height, depth, &
        format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTextureSubImage3DEXT(texture, target, level, xoffset, &
        yoffset, zoffset, width, height, &
        depth, format, type, pixels)
      integer(4), intent(in) :: texture, target, level, xoffset, &
        yoffset, zoffset, width, height, &
        depth, format, type
      integer(1), dimension(*), intent(in), target :: pixels
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pixels
    end subroutine
    subroutine fglTextureView(texture, target, origtexture, internalformat, &
        minlevel, numlevels, minlayer, numlayers)
      integer(4), intent(in) :: texture, target, origtexture, internalformat, &
        minlevel, numlevels, minlayer, numlayers
    end subroutine
    subroutine fglTextureViewEXT(texture, target, origtexture, internalformat, &
        minlevel, numlevels, minlayer, numlayers)
      integer(4), intent(in) :: texture, target, origtexture, internalformat, &
        minlevel, numlevels, minlayer, numlayers
    end subroutine
    subroutine fglTextureViewOES(texture, target, origtexture, internalformat, &
        minlevel, numlevels, minlayer, numlayers)
      integer(4), intent(in) :: texture, target, origtexture, internalformat, &
        minlevel, numlevels, minlayer, numlayers
    end subroutine
    subroutine fglTrackMatrixNV(target, address, matrix, transform)
      integer(4), intent(in) :: target, address, matrix, transform
    end subroutine
    subroutine fglTransformFeedbackAttribsNV(count, attribs, bufferMode)
      integer(4), intent(in) :: count
      integer(4), dimension(*), intent(in) :: attribs
      integer(4), intent(in) :: bufferMode
    end subroutine
    subroutine fglTransformFeedbackBufferBase(xfb, index, buffer)
      integer(4), intent(in) :: xfb, index, buffer
    end subroutine
    subroutine fglTransformFeedbackBufferRange(xfb, index, buffer, offset, &
        size)
      integer(4), intent(in) :: xfb, index, buffer
      integer(8), intent(in) :: offset, size
    end subroutine
    subroutine fglTransformFeedbackStreamAttribsNV(count, attribs, nbuffers, bufstreams, &
        bufferMode)
      integer(4), intent(in) :: count
      integer(4), dimension(*), intent(in) :: attribs
      integer(4), intent(in) :: nbuffers
      integer(4), dimension(*), intent(in) :: bufstreams
      integer(4), intent(in) :: bufferMode
    end subroutine
    subroutine fglTransformFeedbackVaryings(program, count, varyings, bufferMode)
      integer(4), intent(in) :: program, count
      character(*), dimension(*), intent(in) :: varyings
      integer(4), intent(in) :: bufferMode
    end subroutine
    subroutine fglTransformFeedbackVaryingsEXT(program, count, varyings, bufferMode)
      integer(4), intent(in) :: program, count
      character(*), dimension(*), intent(in) :: varyings
      integer(4), intent(in) :: bufferMode
    end subroutine
    subroutine fglTransformFeedbackVaryingsNV(program, count, locations, bufferMode)
      integer(4), intent(in) :: program, count
      integer(4), dimension(*), intent(in) :: locations
      integer(4), intent(in) :: bufferMode
    end subroutine
    subroutine fglTransformPathNV(resultPath, srcPath, transformType, transformValues)
      integer(4), intent(in) :: resultPath, srcPath, transformType
      real(4), dimension(*), intent(in) :: transformValues
    end subroutine
    subroutine fglTranslated(x, y, z)
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglTranslatef(x, y, z)
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglTranslatex(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglTranslatexOES(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglUniform1d(location, x)
      integer(4), intent(in) :: location
      real(8), intent(in) :: x
    end subroutine
    subroutine fglUniform1dv(location, count, value)
      integer(4), intent(in) :: location, count
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform1f(location, v0)
      integer(4), intent(in) :: location
      real(4), intent(in) :: v0
    end subroutine
    subroutine fglUniform1fARB(location, v0)
      integer(4), intent(in) :: location
      real(4), intent(in) :: v0
    end subroutine
    subroutine fglUniform1fv(location, count, value)
      integer(4), intent(in) :: location, count
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform1fvARB(location, count, value)
      integer(4), intent(in) :: location, count
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform1i(location, v0)
      integer(4), intent(in) :: location, v0
    end subroutine
    subroutine fglUniform1i64ARB(location, x)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: x
    end subroutine
    subroutine fglUniform1i64NV(location, x)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: x
    end subroutine
    subroutine fglUniform1i64vARB(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform1i64vNV(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform1iARB(location, v0)
      integer(4), intent(in) :: location, v0
    end subroutine
    subroutine fglUniform1iv(location, count, value)
      integer(4), intent(in) :: location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform1ivARB(location, count, value)
      integer(4), intent(in) :: location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform1ui(location, v0)
      integer(4), intent(in) :: location, v0
    end subroutine
    subroutine fglUniform1ui64ARB(location, x)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: x
    end subroutine
    subroutine fglUniform1ui64NV(location, x)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: x
    end subroutine
    subroutine fglUniform1ui64vARB(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform1ui64vNV(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform1uiEXT(location, v0)
      integer(4), intent(in) :: location, v0
    end subroutine
    subroutine fglUniform1uiv(location, count, value)
      integer(4), intent(in) :: location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform1uivEXT(location, count, value)
      integer(4), intent(in) :: location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform2d(location, x, y)
      integer(4), intent(in) :: location
      real(8), intent(in) :: x, y
    end subroutine
    subroutine fglUniform2dv(location, count, value)
      integer(4), intent(in) :: location, count
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform2f(location, v0, v1)
      integer(4), intent(in) :: location
      real(4), intent(in) :: v0, v1
    end subroutine
    subroutine fglUniform2fARB(location, v0, v1)
      integer(4), intent(in) :: location
      real(4), intent(in) :: v0, v1
    end subroutine
    subroutine fglUniform2fv(location, count, value)
      integer(4), intent(in) :: location, count
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform2fvARB(location, count, value)
      integer(4), intent(in) :: location, count
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform2i(location, v0, v1)
      integer(4), intent(in) :: location, v0, v1
    end subroutine
    subroutine fglUniform2i64ARB(location, x, y)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: x, y
    end subroutine
    subroutine fglUniform2i64NV(location, x, y)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: x, y
    end subroutine
    subroutine fglUniform2i64vARB(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform2i64vNV(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform2iARB(location, v0, v1)
      integer(4), intent(in) :: location, v0, v1
    end subroutine
    subroutine fglUniform2iv(location, count, value)
      integer(4), intent(in) :: location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform2ivARB(location, count, value)
      integer(4), intent(in) :: location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform2ui(location, v0, v1)
      integer(4), intent(in) :: location, v0, v1
    end subroutine
    subroutine fglUniform2ui64ARB(location, x, y)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: x, y
    end subroutine
    subroutine fglUniform2ui64NV(location, x, y)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: x, y
    end subroutine
    subroutine fglUniform2ui64vARB(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform2ui64vNV(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform2uiEXT(location, v0, v1)
      integer(4), intent(in) :: location, v0, v1
    end subroutine
    subroutine fglUniform2uiv(location, count, value)
      integer(4), intent(in) :: location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform2uivEXT(location, count, value)
      integer(4), intent(in) :: location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform3d(location, x, y, z)
      integer(4), intent(in) :: location
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglUniform3dv(location, count, value)
      integer(4), intent(in) :: location, count
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform3f(location, v0, v1, v2)
      integer(4), intent(in) :: location
      real(4), intent(in) :: v0, v1, v2
    end subroutine
    subroutine fglUniform3fARB(location, v0, v1, v2)
      integer(4), intent(in) :: location
      real(4), intent(in) :: v0, v1, v2
    end subroutine
    subroutine fglUniform3fv(location, count, value)
      integer(4), intent(in) :: location, count
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform3fvARB(location, count, value)
      integer(4), intent(in) :: location, count
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform3i(location, v0, v1, v2)
      integer(4), intent(in) :: location, v0, v1, v2
    end subroutine
    subroutine fglUniform3i64ARB(location, x, y, z)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglUniform3i64NV(location, x, y, z)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglUniform3i64vARB(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform3i64vNV(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform3iARB(location, v0, v1, v2)
      integer(4), intent(in) :: location, v0, v1, v2
    end subroutine
    subroutine fglUniform3iv(location, count, value)
      integer(4), intent(in) :: location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform3ivARB(location, count, value)
      integer(4), intent(in) :: location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform3ui(location, v0, v1, v2)
      integer(4), intent(in) :: location, v0, v1, v2
    end subroutine
    subroutine fglUniform3ui64ARB(location, x, y, z)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglUniform3ui64NV(location, x, y, z)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglUniform3ui64vARB(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform3ui64vNV(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform3uiEXT(location, v0, v1, v2)
      integer(4), intent(in) :: location, v0, v1, v2
    end subroutine
    subroutine fglUniform3uiv(location, count, value)
      integer(4), intent(in) :: location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform3uivEXT(location, count, value)
      integer(4), intent(in) :: location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform4d(location, x, y, z, &
        w)
      integer(4), intent(in) :: location
      real(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglUniform4dv(location, count, value)
      integer(4), intent(in) :: location, count
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform4f(location, v0, v1, v2, &
        v3)
      integer(4), intent(in) :: location
      real(4), intent(in) :: v0, v1, v2, v3
    end subroutine
    subroutine fglUniform4fARB(location, v0, v1, v2, &
        v3)
      integer(4), intent(in) :: location
      real(4), intent(in) :: v0, v1, v2, v3
    end subroutine
    subroutine fglUniform4fv(location, count, value)
      integer(4), intent(in) :: location, count
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform4fvARB(location, count, value)
      integer(4), intent(in) :: location, count
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform4i(location, v0, v1, v2, &
        v3)
      integer(4), intent(in) :: location, v0, v1, v2, &
        v3
    end subroutine
    subroutine fglUniform4i64ARB(location, x, y, z, &
        w)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglUniform4i64NV(location, x, y, z, &
        w)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglUniform4i64vARB(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform4i64vNV(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform4iARB(location, v0, v1, v2, &
        v3)
      integer(4), intent(in) :: location, v0, v1, v2, &
        v3
    end subroutine
    subroutine fglUniform4iv(location, count, value)
      integer(4), intent(in) :: location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform4ivARB(location, count, value)
      integer(4), intent(in) :: location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform4ui(location, v0, v1, v2, &
        v3)
      integer(4), intent(in) :: location, v0, v1, v2, &
        v3
    end subroutine
    subroutine fglUniform4ui64ARB(location, x, y, z, &
        w)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglUniform4ui64NV(location, x, y, z, &
        w)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglUniform4ui64vARB(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform4ui64vNV(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform4uiEXT(location, v0, v1, v2, &
        v3)
      integer(4), intent(in) :: location, v0, v1, v2, &
        v3
    end subroutine
    subroutine fglUniform4uiv(location, count, value)
      integer(4), intent(in) :: location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniform4uivEXT(location, count, value)
      integer(4), intent(in) :: location, count
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformBlockBinding(program, uniformBlockIndex, uniformBlockBinding)
      integer(4), intent(in) :: program, uniformBlockIndex, uniformBlockBinding
    end subroutine
    subroutine fglUniformBufferEXT(program, location, buffer)
      integer(4), intent(in) :: program, location, buffer
    end subroutine
    subroutine fglUniformHandleui64ARB(location, value)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: value
    end subroutine
    subroutine fglUniformHandleui64IMG(location, value)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: value
    end subroutine
    subroutine fglUniformHandleui64NV(location, value)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: value
    end subroutine
    subroutine fglUniformHandleui64vARB(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformHandleui64vIMG(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformHandleui64vNV(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix2dv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix2fv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix2fvARB(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix2x3dv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix2x3fv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix2x3fvNV(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix2x4dv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix2x4fv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix2x4fvNV(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix3dv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix3fv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix3fvARB(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix3x2dv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix3x2fv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix3x2fvNV(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix3x4dv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix3x4fv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix3x4fvNV(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix4dv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix4fv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix4fvARB(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix4x2dv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix4x2fv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix4x2fvNV(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix4x3dv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix4x3fv(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformMatrix4x3fvNV(location, count, transpose, value)
      integer(4), intent(in) :: location, count
      logical, intent(in) :: transpose
      real(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUniformSubroutinesuiv(shadertype, count, indices)
      integer(4), intent(in) :: shadertype, count
      integer(4), dimension(*), intent(in) :: indices
    end subroutine
    subroutine fglUniformui64NV(location, value)
      integer(4), intent(in) :: location
      integer(8), intent(in) :: value
    end subroutine
    subroutine fglUniformui64vNV(location, count, value)
      integer(4), intent(in) :: location, count
      integer(8), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglUnlockArraysEXT()
    end subroutine
    logical function fglUnmapBuffer(target)
      integer(4), intent(in) :: target
    end function
    logical function fglUnmapBufferARB(target)
      integer(4), intent(in) :: target
    end function
    logical function fglUnmapBufferOES(target)
      integer(4), intent(in) :: target
    end function
    logical function fglUnmapNamedBuffer(buffer)
      integer(4), intent(in) :: buffer
    end function
    logical function fglUnmapNamedBufferEXT(buffer)
      integer(4), intent(in) :: buffer
    end function
    subroutine fglUnmapObjectBufferATI(buffer)
      integer(4), intent(in) :: buffer
    end subroutine
    subroutine fglUnmapTexture2DINTEL(texture, level)
      integer(4), intent(in) :: texture, level
    end subroutine
    subroutine fglUpdateObjectBufferATI(buffer, offset, size, pointer, &
        preserve)
      integer(4), intent(in) :: buffer, offset, size
      integer(1), dimension(*), intent(in), target :: pointer
      integer(4), intent(in) :: preserve
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglUploadGpuMaskNVX()
    end subroutine
    subroutine fglUseProgram(program)
      integer(4), intent(in) :: program
    end subroutine
    subroutine fglUseProgramObjectARB(programObj)
      integer(4), intent(in) :: programObj
    end subroutine
    subroutine fglUseProgramStages(pipeline, stages, program)
      integer(4), intent(in) :: pipeline, stages, program
    end subroutine
    subroutine fglUseProgramStagesEXT(pipeline, stages, program)
      integer(4), intent(in) :: pipeline, stages, program
    end subroutine
    subroutine fglUseShaderProgramEXT(type, program)
      integer(4), intent(in) :: type, program
    end subroutine
    subroutine fglVDPAUFiniNV()
    end subroutine
    subroutine fglVDPAUGetSurfaceivNV(surface, pname, bufSize, length, &
        values)
      integer(8), intent(in) :: surface
      integer(4), intent(in) :: pname, bufSize
      integer(4), dimension(*) :: length, values
    end subroutine
    subroutine fglVDPAUInitNV(vdpDevice, getProcAddress)
      integer(1), dimension(*), intent(in), target :: vdpDevice, getProcAddress
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: vdpDevice
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: getProcAddress
    end subroutine
    logical function fglVDPAUIsSurfaceNV(surface)
      integer(8), intent(in) :: surface
    end function
    subroutine fglVDPAUMapSurfacesNV(numSurfaces, surfaces)
      integer(4), intent(in) :: numSurfaces
      integer(8), dimension(*), intent(in) :: surfaces
    end subroutine
    integer(8) function fglVDPAURegisterOutputSurfaceNV(vdpSurface, target, numTextureNames, textureNames)
      integer(1), dimension(*), intent(in), target :: vdpSurface
      integer(4), intent(in) :: target, numTextureNames
      integer(4), dimension(*), intent(in) :: textureNames
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: vdpSurface
    end function
    integer(8) function fglVDPAURegisterVideoSurfaceNV(vdpSurface, target, numTextureNames, textureNames)
      integer(1), dimension(*), intent(in), target :: vdpSurface
      integer(4), intent(in) :: target, numTextureNames
      integer(4), dimension(*), intent(in) :: textureNames
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: vdpSurface
    end function
    integer(8) function fglVDPAURegisterVideoSurfaceWithPictureStructureNV(vdpSurface, target, numTextureNames, textureNames, &
        isFrameStructure)
      integer(1), dimension(*), intent(in), target :: vdpSurface
      integer(4), intent(in) :: target, numTextureNames
      integer(4), dimension(*), intent(in) :: textureNames
      logical, intent(in) :: isFrameStructure
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: vdpSurface
    end function
    subroutine fglVDPAUSurfaceAccessNV(surface, access)
      integer(8), intent(in) :: surface
      integer(4), intent(in) :: access
    end subroutine
    subroutine fglVDPAUUnmapSurfacesNV(numSurface, surfaces)
      integer(4), intent(in) :: numSurface
      integer(8), dimension(*), intent(in) :: surfaces
    end subroutine
    subroutine fglVDPAUUnregisterSurfaceNV(surface)
      integer(8), intent(in) :: surface
    end subroutine
    subroutine fglValidBackBufferHintAutodesk()
    end subroutine
    subroutine fglValidateProgram(program)
      integer(4), intent(in) :: program
    end subroutine
    subroutine fglValidateProgramARB(programObj)
      integer(4), intent(in) :: programObj
    end subroutine
    subroutine fglValidateProgramPipeline(pipeline)
      integer(4), intent(in) :: pipeline
    end subroutine
    subroutine fglValidateProgramPipelineEXT(pipeline)
      integer(4), intent(in) :: pipeline
    end subroutine
    subroutine fglVariantArrayObjectATI(id, type, stride, buffer, &
        offset)
      integer(4), intent(in) :: id, type, stride, buffer, &
        offset
    end subroutine
    subroutine fglVariantPointerEXT(id, type, stride, addr)
      integer(4), intent(in) :: id, type, stride
      integer(1), dimension(*), intent(in), target :: addr
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: addr
    end subroutine
    subroutine fglVariantbvEXT(id, addr)
      integer(4), intent(in) :: id
      integer(1), dimension(*), intent(in) :: addr
    end subroutine
    subroutine fglVariantdvEXT(id, addr)
      integer(4), intent(in) :: id
      real(8), dimension(*), intent(in) :: addr
    end subroutine
    subroutine fglVariantfvEXT(id, addr)
      integer(4), intent(in) :: id
      real(4), dimension(*), intent(in) :: addr
    end subroutine
    subroutine fglVariantivEXT(id, addr)
      integer(4), intent(in) :: id
      integer(4), dimension(*), intent(in) :: addr
    end subroutine
    subroutine fglVariantsvEXT(id, addr)
      integer(4), intent(in) :: id
      integer(2), dimension(*), intent(in) :: addr
    end subroutine
    subroutine fglVariantubvEXT(id, addr)
      integer(4), intent(in) :: id
      integer(1), dimension(*), intent(in) :: addr
    end subroutine
    subroutine fglVariantuivEXT(id, addr)
      integer(4), intent(in) :: id
      integer(4), dimension(*), intent(in) :: addr
    end subroutine
    subroutine fglVariantusvEXT(id, addr)
      integer(4), intent(in) :: id
      integer(2), dimension(*), intent(in) :: addr
    end subroutine
    subroutine fglVertex2bOES(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglVertex2bvOES(coords)
      integer(1), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertex2d(x, y)
      real(8), intent(in) :: x, y
    end subroutine
    subroutine fglVertex2dv(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertex2f(x, y)
      real(4), intent(in) :: x, y
    end subroutine
    subroutine fglVertex2fv(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertex2hNV(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglVertex2hvNV(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertex2i(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglVertex2iv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertex2s(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglVertex2sv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertex2xOES(x)
      integer(4), intent(in) :: x
    end subroutine
    subroutine fglVertex2xvOES(coords)
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertex3bOES(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertex3bvOES(coords)
      integer(1), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertex3d(x, y, z)
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertex3dv(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertex3f(x, y, z)
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertex3fv(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertex3hNV(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertex3hvNV(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertex3i(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertex3iv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertex3s(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertex3sv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertex3xOES(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglVertex3xvOES(coords)
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertex4bOES(x, y, z, w)
      integer(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertex4bvOES(coords)
      integer(1), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertex4d(x, y, z, w)
      real(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertex4dv(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertex4f(x, y, z, w)
      real(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertex4fv(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertex4hNV(x, y, z, w)
      integer(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertex4hvNV(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertex4i(x, y, z, w)
      integer(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertex4iv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertex4s(x, y, z, w)
      integer(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertex4sv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertex4xOES(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertex4xvOES(coords)
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexArrayAttribBinding(vaobj, attribindex, bindingindex)
      integer(4), intent(in) :: vaobj, attribindex, bindingindex
    end subroutine
    subroutine fglVertexArrayAttribFormat(vaobj, attribindex, size, type, &
        normalized, relativeoffset)
      integer(4), intent(in) :: vaobj, attribindex, size, type
      logical, intent(in) :: normalized
      integer(4), intent(in) :: relativeoffset
    end subroutine
    subroutine fglVertexArrayAttribIFormat(vaobj, attribindex, size, type, &
        relativeoffset)
      integer(4), intent(in) :: vaobj, attribindex, size, type, &
        relativeoffset
    end subroutine
    subroutine fglVertexArrayAttribLFormat(vaobj, attribindex, size, type, &
        relativeoffset)
      integer(4), intent(in) :: vaobj, attribindex, size, type, &
        relativeoffset
    end subroutine
    subroutine fglVertexArrayBindVertexBufferEXT(vaobj, bindingindex, buffer, offset, &
        stride)
      integer(4), intent(in) :: vaobj, bindingindex, buffer
      integer(8), intent(in) :: offset
      integer(4), intent(in) :: stride
    end subroutine
    subroutine fglVertexArrayBindingDivisor(vaobj, bindingindex, divisor)
      integer(4), intent(in) :: vaobj, bindingindex, divisor
    end subroutine
    subroutine fglVertexArrayColorOffsetEXT(vaobj, buffer, size, type, &
        stride, offset)
      integer(4), intent(in) :: vaobj, buffer, size, type, &
        stride
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglVertexArrayEdgeFlagOffsetEXT(vaobj, buffer, stride, offset)
      integer(4), intent(in) :: vaobj, buffer, stride
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglVertexArrayElementBuffer(vaobj, buffer)
      integer(4), intent(in) :: vaobj, buffer
    end subroutine
    subroutine fglVertexArrayFogCoordOffsetEXT(vaobj, buffer, type, stride, &
        offset)
      integer(4), intent(in) :: vaobj, buffer, type, stride
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglVertexArrayIndexOffsetEXT(vaobj, buffer, type, stride, &
        offset)
      integer(4), intent(in) :: vaobj, buffer, type, stride
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglVertexArrayMultiTexCoordOffsetEXT(vaobj, buffer, texunit, size, &
        type, stride, offset)
      integer(4), intent(in) :: vaobj, buffer, texunit, size, &
        type, stride
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglVertexArrayNormalOffsetEXT(vaobj, buffer, type, stride, &
        offset)
      integer(4), intent(in) :: vaobj, buffer, type, stride
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglVertexArrayParameteriAPPLE(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglVertexArrayRangeAPPLE(length, pointer)
      integer(4), intent(in) :: length
      integer(1), dimension(*), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglVertexArrayRangeNV(length, pointer)
      integer(4), intent(in) :: length
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglVertexArraySecondaryColorOffsetEXT(vaobj, buffer, size, type, &
        stride, offset)
      integer(4), intent(in) :: vaobj, buffer, size, type, &
        stride
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglVertexArrayTexCoordOffsetEXT(vaobj, buffer, size, type, &
        stride, offset)
      integer(4), intent(in) :: vaobj, buffer, size, type, &
        stride
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglVertexArrayVertexAttribBindingEXT(vaobj, attribindex, bindingindex)
      integer(4), intent(in) :: vaobj, attribindex, bindingindex
    end subroutine
    subroutine fglVertexArrayVertexAttribDivisorEXT(vaobj, index, divisor)
      integer(4), intent(in) :: vaobj, index, divisor
    end subroutine
    subroutine fglVertexArrayVertexAttribFormatEXT(vaobj, attribindex, size, type, &
        normalized, relativeoffset)
      integer(4), intent(in) :: vaobj, attribindex, size, type
      logical, intent(in) :: normalized
      integer(4), intent(in) :: relativeoffset
    end subroutine
    subroutine fglVertexArrayVertexAttribIFormatEXT(vaobj, attribindex, size, type, &
        relativeoffset)
      integer(4), intent(in) :: vaobj, attribindex, size, type, &
        relativeoffset
    end subroutine
    subroutine fglVertexArrayVertexAttribIOffsetEXT(vaobj, buffer, index, size, &
        type, stride, offset)
      integer(4), intent(in) :: vaobj, buffer, index, size, &
        type, stride
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglVertexArrayVertexAttribLFormatEXT(vaobj, attribindex, size, type, &
        relativeoffset)
      integer(4), intent(in) :: vaobj, attribindex, size, type, &
        relativeoffset
    end subroutine
    subroutine fglVertexArrayVertexAttribLOffsetEXT(vaobj, buffer, index, size, &
        type, stride, offset)
      integer(4), intent(in) :: vaobj, buffer, index, size, &
        type, stride
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglVertexArrayVertexAttribOffsetEXT(vaobj, buffer, index, size, &
        type, normalized, stride, offset)
      integer(4), intent(in) :: vaobj, buffer, index, size, &
        type
      logical, intent(in) :: normalized
      integer(4), intent(in) :: stride
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglVertexArrayVertexBindingDivisorEXT(vaobj, bindingindex, divisor)
      integer(4), intent(in) :: vaobj, bindingindex, divisor
    end subroutine
    subroutine fglVertexArrayVertexBuffer(vaobj, bindingindex, buffer, offset, &
        stride)
      integer(4), intent(in) :: vaobj, bindingindex, buffer
      integer(8), intent(in) :: offset
      integer(4), intent(in) :: stride
    end subroutine
    subroutine fglVertexArrayVertexBuffers(vaobj, first, count, buffers, &
        offsets, strides)
      integer(4), intent(in) :: vaobj, first, count
      integer(4), dimension(*), intent(in) :: buffers
      integer(8), dimension(*), intent(in) :: offsets
      integer(4), dimension(*), intent(in) :: strides
    end subroutine
    subroutine fglVertexArrayVertexOffsetEXT(vaobj, buffer, size, type, &
        stride, offset)
      integer(4), intent(in) :: vaobj, buffer, size, type, &
        stride
      integer(8), intent(in) :: offset
    end subroutine
    subroutine fglVertexAttrib1d(index, x)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x
    end subroutine
    subroutine fglVertexAttrib1dARB(index, x)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x
    end subroutine
    subroutine fglVertexAttrib1dNV(index, x)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x
    end subroutine
    subroutine fglVertexAttrib1dv(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib1dvARB(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib1dvNV(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib1f(index, x)
      integer(4), intent(in) :: index
      real(4), intent(in) :: x
    end subroutine
    subroutine fglVertexAttrib1fARB(index, x)
      integer(4), intent(in) :: index
      real(4), intent(in) :: x
    end subroutine
    subroutine fglVertexAttrib1fNV(index, x)
      integer(4), intent(in) :: index
      real(4), intent(in) :: x
    end subroutine
    subroutine fglVertexAttrib1fv(index, v)
      integer(4), intent(in) :: index
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib1fvARB(index, v)
      integer(4), intent(in) :: index
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib1fvNV(index, v)
      integer(4), intent(in) :: index
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib1hNV(index, x)
      integer(4), intent(in) :: index, x
    end subroutine
    subroutine fglVertexAttrib1hvNV(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib1s(index, x)
      integer(4), intent(in) :: index, x
    end subroutine
    subroutine fglVertexAttrib1sARB(index, x)
      integer(4), intent(in) :: index, x
    end subroutine
    subroutine fglVertexAttrib1sNV(index, x)
      integer(4), intent(in) :: index, x
    end subroutine
    subroutine fglVertexAttrib1sv(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib1svARB(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib1svNV(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib2d(index, x, y)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x, y
    end subroutine
    subroutine fglVertexAttrib2dARB(index, x, y)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x, y
    end subroutine
    subroutine fglVertexAttrib2dNV(index, x, y)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x, y
    end subroutine
    subroutine fglVertexAttrib2dv(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib2dvARB(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib2dvNV(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib2f(index, x, y)
      integer(4), intent(in) :: index
      real(4), intent(in) :: x, y
    end subroutine
    subroutine fglVertexAttrib2fARB(index, x, y)
      integer(4), intent(in) :: index
      real(4), intent(in) :: x, y
    end subroutine
    subroutine fglVertexAttrib2fNV(index, x, y)
      integer(4), intent(in) :: index
      real(4), intent(in) :: x, y
    end subroutine
    subroutine fglVertexAttrib2fv(index, v)
      integer(4), intent(in) :: index
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib2fvARB(index, v)
      integer(4), intent(in) :: index
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib2fvNV(index, v)
      integer(4), intent(in) :: index
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib2hNV(index, x, y)
      integer(4), intent(in) :: index, x, y
    end subroutine
    subroutine fglVertexAttrib2hvNV(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib2s(index, x, y)
      integer(4), intent(in) :: index, x, y
    end subroutine
    subroutine fglVertexAttrib2sARB(index, x, y)
      integer(4), intent(in) :: index, x, y
    end subroutine
    subroutine fglVertexAttrib2sNV(index, x, y)
      integer(4), intent(in) :: index, x, y
    end subroutine
    subroutine fglVertexAttrib2sv(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib2svARB(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib2svNV(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib3d(index, x, y, z)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertexAttrib3dARB(index, x, y, z)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertexAttrib3dNV(index, x, y, z)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertexAttrib3dv(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib3dvARB(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib3dvNV(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib3f(index, x, y, z)
      integer(4), intent(in) :: index
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertexAttrib3fARB(index, x, y, z)
      integer(4), intent(in) :: index
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertexAttrib3fNV(index, x, y, z)
      integer(4), intent(in) :: index
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertexAttrib3fv(index, v)
      integer(4), intent(in) :: index
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib3fvARB(index, v)
      integer(4), intent(in) :: index
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib3fvNV(index, v)
      integer(4), intent(in) :: index
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib3hNV(index, x, y, z)
      integer(4), intent(in) :: index, x, y, z
    end subroutine
    subroutine fglVertexAttrib3hvNV(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib3s(index, x, y, z)
      integer(4), intent(in) :: index, x, y, z
    end subroutine
    subroutine fglVertexAttrib3sARB(index, x, y, z)
      integer(4), intent(in) :: index, x, y, z
    end subroutine
    subroutine fglVertexAttrib3sNV(index, x, y, z)
      integer(4), intent(in) :: index, x, y, z
    end subroutine
    subroutine fglVertexAttrib3sv(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib3svARB(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib3svNV(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4Nbv(index, v)
      integer(4), intent(in) :: index
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4NbvARB(index, v)
      integer(4), intent(in) :: index
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4Niv(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4NivARB(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4Nsv(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4NsvARB(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4Nub(index, x, y, z, &
        w)
      integer(4), intent(in) :: index, x, y, z, &
        w
    end subroutine
    subroutine fglVertexAttrib4NubARB(index, x, y, z, &
        w)
      integer(4), intent(in) :: index, x, y, z, &
        w
    end subroutine
    subroutine fglVertexAttrib4Nubv(index, v)
      integer(4), intent(in) :: index
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4NubvARB(index, v)
      integer(4), intent(in) :: index
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4Nuiv(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4NuivARB(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4Nusv(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4NusvARB(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4bv(index, v)
      integer(4), intent(in) :: index
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4bvARB(index, v)
      integer(4), intent(in) :: index
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4d(index, x, y, z, &
        w)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertexAttrib4dARB(index, x, y, z, &
        w)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertexAttrib4dNV(index, x, y, z, &
        w)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertexAttrib4dv(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4dvARB(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4dvNV(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4f(index, x, y, z, &
        w)
      integer(4), intent(in) :: index
      real(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertexAttrib4fARB(index, x, y, z, &
        w)
      integer(4), intent(in) :: index
      real(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertexAttrib4fNV(index, x, y, z, &
        w)
      integer(4), intent(in) :: index
      real(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertexAttrib4fv(index, v)
      integer(4), intent(in) :: index
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4fvARB(index, v)
      integer(4), intent(in) :: index
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4fvNV(index, v)
      integer(4), intent(in) :: index
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4hNV(index, x, y, z, &
        w)
      integer(4), intent(in) :: index, x, y, z, &
        w
    end subroutine
    subroutine fglVertexAttrib4hvNV(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4iv(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4ivARB(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4s(index, x, y, z, &
        w)
      integer(4), intent(in) :: index, x, y, z, &
        w
    end subroutine
    subroutine fglVertexAttrib4sARB(index, x, y, z, &
        w)
      integer(4), intent(in) :: index, x, y, z, &
        w
    end subroutine
    subroutine fglVertexAttrib4sNV(index, x, y, z, &
        w)
      integer(4), intent(in) :: index, x, y, z, &
        w
    end subroutine
    subroutine fglVertexAttrib4sv(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4svARB(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4svNV(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4ubNV(index, x, y, z, &
        w)
      integer(4), intent(in) :: index, x, y, z, &
        w
    end subroutine
    subroutine fglVertexAttrib4ubv(index, v)
      integer(4), intent(in) :: index
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4ubvARB(index, v)
      integer(4), intent(in) :: index
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4ubvNV(index, v)
      integer(4), intent(in) :: index
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4uiv(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4uivARB(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4usv(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttrib4usvARB(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribArrayObjectATI(index, size, type, normalized, &
        stride, buffer, offset)
      integer(4), intent(in) :: index, size, type
      logical, intent(in) :: normalized
      integer(4), intent(in) :: stride, buffer, offset
    end subroutine
    subroutine fglVertexAttribBinding(attribindex, bindingindex)
      integer(4), intent(in) :: attribindex, bindingindex
    end subroutine
    subroutine fglVertexAttribDivisor(index, divisor)
      integer(4), intent(in) :: index, divisor
    end subroutine
    subroutine fglVertexAttribDivisorANGLE(index, divisor)
      integer(4), intent(in) :: index, divisor
    end subroutine
    subroutine fglVertexAttribDivisorARB(index, divisor)
      integer(4), intent(in) :: index, divisor
    end subroutine
    subroutine fglVertexAttribDivisorEXT(index, divisor)
      integer(4), intent(in) :: index, divisor
    end subroutine
    subroutine fglVertexAttribDivisorNV(index, divisor)
      integer(4), intent(in) :: index, divisor
    end subroutine
    subroutine fglVertexAttribFormat(attribindex, size, type, normalized, &
        relativeoffset)
      integer(4), intent(in) :: attribindex, size, type
      logical, intent(in) :: normalized
      integer(4), intent(in) :: relativeoffset
    end subroutine
    subroutine fglVertexAttribFormatNV(index, size, type, normalized, &
        stride)
      integer(4), intent(in) :: index, size, type
      logical, intent(in) :: normalized
      integer(4), intent(in) :: stride
    end subroutine
    subroutine fglVertexAttribI1i(index, x)
      integer(4), intent(in) :: index, x
    end subroutine
    subroutine fglVertexAttribI1iEXT(index, x)
      integer(4), intent(in) :: index, x
    end subroutine
    subroutine fglVertexAttribI1iv(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI1ivEXT(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI1ui(index, x)
      integer(4), intent(in) :: index, x
    end subroutine
    subroutine fglVertexAttribI1uiEXT(index, x)
      integer(4), intent(in) :: index, x
    end subroutine
    subroutine fglVertexAttribI1uiv(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI1uivEXT(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI2i(index, x, y)
      integer(4), intent(in) :: index, x, y
    end subroutine
    subroutine fglVertexAttribI2iEXT(index, x, y)
      integer(4), intent(in) :: index, x, y
    end subroutine
    subroutine fglVertexAttribI2iv(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI2ivEXT(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI2ui(index, x, y)
      integer(4), intent(in) :: index, x, y
    end subroutine
    subroutine fglVertexAttribI2uiEXT(index, x, y)
      integer(4), intent(in) :: index, x, y
    end subroutine
    subroutine fglVertexAttribI2uiv(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI2uivEXT(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI3i(index, x, y, z)
      integer(4), intent(in) :: index, x, y, z
    end subroutine
    subroutine fglVertexAttribI3iEXT(index, x, y, z)
      integer(4), intent(in) :: index, x, y, z
    end subroutine
    subroutine fglVertexAttribI3iv(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI3ivEXT(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI3ui(index, x, y, z)
      integer(4), intent(in) :: index, x, y, z
    end subroutine
    subroutine fglVertexAttribI3uiEXT(index, x, y, z)
      integer(4), intent(in) :: index, x, y, z
    end subroutine
    subroutine fglVertexAttribI3uiv(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI3uivEXT(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI4bv(index, v)
      integer(4), intent(in) :: index
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI4bvEXT(index, v)
      integer(4), intent(in) :: index
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI4i(index, x, y, z, &
        w)
      integer(4), intent(in) :: index, x, y, z, &
        w
    end subroutine
    subroutine fglVertexAttribI4iEXT(index, x, y, z, &
        w)
      integer(4), intent(in) :: index, x, y, z, &
        w
    end subroutine
    subroutine fglVertexAttribI4iv(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI4ivEXT(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI4sv(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI4svEXT(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI4ubv(index, v)
      integer(4), intent(in) :: index
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI4ubvEXT(index, v)
      integer(4), intent(in) :: index
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI4ui(index, x, y, z, &
        w)
      integer(4), intent(in) :: index, x, y, z, &
        w
    end subroutine
    subroutine fglVertexAttribI4uiEXT(index, x, y, z, &
        w)
      integer(4), intent(in) :: index, x, y, z, &
        w
    end subroutine
    subroutine fglVertexAttribI4uiv(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI4uivEXT(index, v)
      integer(4), intent(in) :: index
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI4usv(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribI4usvEXT(index, v)
      integer(4), intent(in) :: index
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribIFormat(attribindex, size, type, relativeoffset)
      integer(4), intent(in) :: attribindex, size, type, relativeoffset
    end subroutine
    subroutine fglVertexAttribIFormatNV(index, size, type, stride)
      integer(4), intent(in) :: index, size, type, stride
    end subroutine
    subroutine fglVertexAttribIPointer(index, size, type, stride, &
        pointer)
      integer(4), intent(in) :: index, size, type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglVertexAttribIPointerEXT(index, size, type, stride, &
        pointer)
      integer(4), intent(in) :: index, size, type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglVertexAttribL1d(index, x)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x
    end subroutine
    subroutine fglVertexAttribL1dEXT(index, x)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x
    end subroutine
    subroutine fglVertexAttribL1dv(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribL1dvEXT(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribL1i64NV(index, x)
      integer(4), intent(in) :: index
      integer(8), intent(in) :: x
    end subroutine
    subroutine fglVertexAttribL1i64vNV(index, v)
      integer(4), intent(in) :: index
      integer(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribL1ui64ARB(index, x)
      integer(4), intent(in) :: index
      integer(8), intent(in) :: x
    end subroutine
    subroutine fglVertexAttribL1ui64NV(index, x)
      integer(4), intent(in) :: index
      integer(8), intent(in) :: x
    end subroutine
    subroutine fglVertexAttribL1ui64vARB(index, v)
      integer(4), intent(in) :: index
      integer(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribL1ui64vNV(index, v)
      integer(4), intent(in) :: index
      integer(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribL2d(index, x, y)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x, y
    end subroutine
    subroutine fglVertexAttribL2dEXT(index, x, y)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x, y
    end subroutine
    subroutine fglVertexAttribL2dv(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribL2dvEXT(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribL2i64NV(index, x, y)
      integer(4), intent(in) :: index
      integer(8), intent(in) :: x, y
    end subroutine
    subroutine fglVertexAttribL2i64vNV(index, v)
      integer(4), intent(in) :: index
      integer(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribL2ui64NV(index, x, y)
      integer(4), intent(in) :: index
      integer(8), intent(in) :: x, y
    end subroutine
    subroutine fglVertexAttribL2ui64vNV(index, v)
      integer(4), intent(in) :: index
      integer(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribL3d(index, x, y, z)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertexAttribL3dEXT(index, x, y, z)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertexAttribL3dv(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribL3dvEXT(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribL3i64NV(index, x, y, z)
      integer(4), intent(in) :: index
      integer(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertexAttribL3i64vNV(index, v)
      integer(4), intent(in) :: index
      integer(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribL3ui64NV(index, x, y, z)
      integer(4), intent(in) :: index
      integer(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertexAttribL3ui64vNV(index, v)
      integer(4), intent(in) :: index
      integer(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribL4d(index, x, y, z, &
        w)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertexAttribL4dEXT(index, x, y, z, &
        w)
      integer(4), intent(in) :: index
      real(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertexAttribL4dv(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribL4dvEXT(index, v)
      integer(4), intent(in) :: index
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribL4i64NV(index, x, y, z, &
        w)
      integer(4), intent(in) :: index
      integer(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertexAttribL4i64vNV(index, v)
      integer(4), intent(in) :: index
      integer(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribL4ui64NV(index, x, y, z, &
        w)
      integer(4), intent(in) :: index
      integer(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertexAttribL4ui64vNV(index, v)
      integer(4), intent(in) :: index
      integer(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribLFormat(attribindex, size, type, relativeoffset)
      integer(4), intent(in) :: attribindex, size, type, relativeoffset
    end subroutine
    subroutine fglVertexAttribLFormatNV(index, size, type, stride)
      integer(4), intent(in) :: index, size, type, stride
    end subroutine
    subroutine fglVertexAttribLPointer(index, size, type, stride, &
        pointer)
      integer(4), intent(in) :: index, size, type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglVertexAttribLPointerEXT(index, size, type, stride, &
        pointer)
      integer(4), intent(in) :: index, size, type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglVertexAttribP1ui(index, type, normalized, value)
      integer(4), intent(in) :: index, type
      logical, intent(in) :: normalized
      integer(4), intent(in) :: value
    end subroutine
    subroutine fglVertexAttribP1uiv(index, type, normalized, value)
      integer(4), intent(in) :: index, type
      logical, intent(in) :: normalized
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglVertexAttribP2ui(index, type, normalized, value)
      integer(4), intent(in) :: index, type
      logical, intent(in) :: normalized
      integer(4), intent(in) :: value
    end subroutine
    subroutine fglVertexAttribP2uiv(index, type, normalized, value)
      integer(4), intent(in) :: index, type
      logical, intent(in) :: normalized
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglVertexAttribP3ui(index, type, normalized, value)
      integer(4), intent(in) :: index, type
      logical, intent(in) :: normalized
      integer(4), intent(in) :: value
    end subroutine
    subroutine fglVertexAttribP3uiv(index, type, normalized, value)
      integer(4), intent(in) :: index, type
      logical, intent(in) :: normalized
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglVertexAttribP4ui(index, type, normalized, value)
      integer(4), intent(in) :: index, type
      logical, intent(in) :: normalized
      integer(4), intent(in) :: value
    end subroutine
    subroutine fglVertexAttribP4uiv(index, type, normalized, value)
      integer(4), intent(in) :: index, type
      logical, intent(in) :: normalized
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglVertexAttribParameteriAMD(index, pname, param)
      integer(4), intent(in) :: index, pname, param
    end subroutine
    subroutine fglVertexAttribPointer(index, size, type, normalized, &
        stride, pointer)
      integer(4), intent(in) :: index, size, type
      logical, intent(in) :: normalized
      integer(4), intent(in) :: stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglVertexAttribPointerARB(index, size, type, normalized, &
        stride, pointer)
      integer(4), intent(in) :: index, size, type
      logical, intent(in) :: normalized
      integer(4), intent(in) :: stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglVertexAttribPointerNV(index, fsize, type, stride, &
        pointer)
      integer(4), intent(in) :: index, fsize, type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglVertexAttribs1dvNV(index, count, v)
      integer(4), intent(in) :: index, count
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribs1fvNV(index, count, v)
      integer(4), intent(in) :: index, count
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribs1hvNV(index, n, v)
      integer(4), intent(in) :: index, n
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribs1svNV(index, count, v)
      integer(4), intent(in) :: index, count
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribs2dvNV(index, count, v)
      integer(4), intent(in) :: index, count
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribs2fvNV(index, count, v)
      integer(4), intent(in) :: index, count
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribs2hvNV(index, n, v)
      integer(4), intent(in) :: index, n
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribs2svNV(index, count, v)
      integer(4), intent(in) :: index, count
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribs3dvNV(index, count, v)
      integer(4), intent(in) :: index, count
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribs3fvNV(index, count, v)
      integer(4), intent(in) :: index, count
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribs3hvNV(index, n, v)
      integer(4), intent(in) :: index, n
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribs3svNV(index, count, v)
      integer(4), intent(in) :: index, count
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribs4dvNV(index, count, v)
      integer(4), intent(in) :: index, count
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribs4fvNV(index, count, v)
      integer(4), intent(in) :: index, count
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribs4hvNV(index, n, v)
      integer(4), intent(in) :: index, n
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribs4svNV(index, count, v)
      integer(4), intent(in) :: index, count
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexAttribs4ubvNV(index, count, v)
      integer(4), intent(in) :: index, count
      integer(1), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglVertexBindingDivisor(bindingindex, divisor)
      integer(4), intent(in) :: bindingindex, divisor
    end subroutine
    subroutine fglVertexBlendARB(count)
      integer(4), intent(in) :: count
    end subroutine
    subroutine fglVertexBlendEnvfATI(pname, param)
      integer(4), intent(in) :: pname
      real(4), intent(in) :: param
    end subroutine
    subroutine fglVertexBlendEnviATI(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fglVertexFormatNV(size, type, stride)
      integer(4), intent(in) :: size, type, stride
    end subroutine
    subroutine fglVertexP2ui(type, value)
      integer(4), intent(in) :: type, value
    end subroutine
    subroutine fglVertexP2uiv(type, value)
      integer(4), intent(in) :: type
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglVertexP3ui(type, value)
      integer(4), intent(in) :: type, value
    end subroutine
    subroutine fglVertexP3uiv(type, value)
      integer(4), intent(in) :: type
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglVertexP4ui(type, value)
      integer(4), intent(in) :: type, value
    end subroutine
    subroutine fglVertexP4uiv(type, value)
      integer(4), intent(in) :: type
      integer(4), dimension(*), intent(in) :: value
    end subroutine
    subroutine fglVertexPointer(size, type, stride, pointer)
      integer(4), intent(in) :: size, type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglVertexPointerEXT(size, type, stride, count, &
        pointer)
      integer(4), intent(in) :: size, type, stride, count
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglVertexPointerListIBM(size, type, stride, pointer, &
        ptrstride)
      integer(4), intent(in) :: size, type, stride
      integer(8), dimension(*), intent(in) :: pointer
      integer(4), intent(in) :: ptrstride
    end subroutine
    subroutine fglVertexPointervINTEL(size, type, pointer)
      integer(4), intent(in) :: size, type
      integer(8), dimension(*), intent(in) :: pointer
    end subroutine
    subroutine fglVertexStream1dATI(stream, x)
      integer(4), intent(in) :: stream
      real(8), intent(in) :: x
    end subroutine
    subroutine fglVertexStream1dvATI(stream, coords)
      integer(4), intent(in) :: stream
      real(8), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexStream1fATI(stream, x)
      integer(4), intent(in) :: stream
      real(4), intent(in) :: x
    end subroutine
    subroutine fglVertexStream1fvATI(stream, coords)
      integer(4), intent(in) :: stream
      real(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexStream1iATI(stream, x)
      integer(4), intent(in) :: stream, x
    end subroutine
    subroutine fglVertexStream1ivATI(stream, coords)
      integer(4), intent(in) :: stream
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexStream1sATI(stream, x)
      integer(4), intent(in) :: stream, x
    end subroutine
    subroutine fglVertexStream1svATI(stream, coords)
      integer(4), intent(in) :: stream
      integer(2), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexStream2dATI(stream, x, y)
      integer(4), intent(in) :: stream
      real(8), intent(in) :: x, y
    end subroutine
    subroutine fglVertexStream2dvATI(stream, coords)
      integer(4), intent(in) :: stream
      real(8), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexStream2fATI(stream, x, y)
      integer(4), intent(in) :: stream
      real(4), intent(in) :: x, y
    end subroutine
    subroutine fglVertexStream2fvATI(stream, coords)
      integer(4), intent(in) :: stream
      real(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexStream2iATI(stream, x, y)
      integer(4), intent(in) :: stream, x, y
    end subroutine
    subroutine fglVertexStream2ivATI(stream, coords)
      integer(4), intent(in) :: stream
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexStream2sATI(stream, x, y)
      integer(4), intent(in) :: stream, x, y
    end subroutine
    subroutine fglVertexStream2svATI(stream, coords)
      integer(4), intent(in) :: stream
      integer(2), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexStream3dATI(stream, x, y, z)
      integer(4), intent(in) :: stream
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertexStream3dvATI(stream, coords)
      integer(4), intent(in) :: stream
      real(8), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexStream3fATI(stream, x, y, z)
      integer(4), intent(in) :: stream
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglVertexStream3fvATI(stream, coords)
      integer(4), intent(in) :: stream
      real(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexStream3iATI(stream, x, y, z)
      integer(4), intent(in) :: stream, x, y, z
    end subroutine
    subroutine fglVertexStream3ivATI(stream, coords)
      integer(4), intent(in) :: stream
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexStream3sATI(stream, x, y, z)
      integer(4), intent(in) :: stream, x, y, z
    end subroutine
    subroutine fglVertexStream3svATI(stream, coords)
      integer(4), intent(in) :: stream
      integer(2), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexStream4dATI(stream, x, y, z, &
        w)
      integer(4), intent(in) :: stream
      real(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertexStream4dvATI(stream, coords)
      integer(4), intent(in) :: stream
      real(8), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexStream4fATI(stream, x, y, z, &
        w)
      integer(4), intent(in) :: stream
      real(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglVertexStream4fvATI(stream, coords)
      integer(4), intent(in) :: stream
      real(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexStream4iATI(stream, x, y, z, &
        w)
      integer(4), intent(in) :: stream, x, y, z, &
        w
    end subroutine
    subroutine fglVertexStream4ivATI(stream, coords)
      integer(4), intent(in) :: stream
      integer(4), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexStream4sATI(stream, x, y, z, &
        w)
      integer(4), intent(in) :: stream, x, y, z, &
        w
    end subroutine
    subroutine fglVertexStream4svATI(stream, coords)
      integer(4), intent(in) :: stream
      integer(2), dimension(*), intent(in) :: coords
    end subroutine
    subroutine fglVertexWeightPointerEXT(size, type, stride, pointer)
      integer(4), intent(in) :: size, type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglVertexWeightfEXT(weight)
      real(4), intent(in) :: weight
    end subroutine
    subroutine fglVertexWeightfvEXT(weight)
      real(4), dimension(*), intent(in) :: weight
    end subroutine
    subroutine fglVertexWeighthNV(weight)
      integer(4), intent(in) :: weight
    end subroutine
    subroutine fglVertexWeighthvNV(weight)
      integer(2), dimension(*), intent(in) :: weight
    end subroutine
    integer(4) function fglVideoCaptureNV(video_capture_slot, sequence_num, capture_time)
      integer(4), intent(in) :: video_capture_slot
      integer(4), dimension(*) :: sequence_num
      integer(8), dimension(*) :: capture_time
    end function
    subroutine fglVideoCaptureStreamParameterdvNV(video_capture_slot, stream, pname, params)
      integer(4), intent(in) :: video_capture_slot, stream, pname
      real(8), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglVideoCaptureStreamParameterfvNV(video_capture_slot, stream, pname, params)
      integer(4), intent(in) :: video_capture_slot, stream, pname
      real(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglVideoCaptureStreamParameterivNV(video_capture_slot, stream, pname, params)
      integer(4), intent(in) :: video_capture_slot, stream, pname
      integer(4), dimension(*), intent(in) :: params
    end subroutine
    subroutine fglViewport(x, y, width, height)
      integer(4), intent(in) :: x, y, width, height
    end subroutine
    subroutine fglViewportArrayv(first, count, v)
      integer(4), intent(in) :: first, count
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglViewportArrayvNV(first, count, v)
      integer(4), intent(in) :: first, count
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglViewportArrayvOES(first, count, v)
      integer(4), intent(in) :: first, count
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglViewportIndexedf(index, x, y, w, &
        h)
      integer(4), intent(in) :: index
      real(4), intent(in) :: x, y, w, h
    end subroutine
    subroutine fglViewportIndexedfNV(index, x, y, w, &
        h)
      integer(4), intent(in) :: index
      real(4), intent(in) :: x, y, w, h
    end subroutine
    subroutine fglViewportIndexedfOES(index, x, y, w, &
        h)
      integer(4), intent(in) :: index
      real(4), intent(in) :: x, y, w, h
    end subroutine
    subroutine fglViewportIndexedfv(index, v)
      integer(4), intent(in) :: index
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglViewportIndexedfvNV(index, v)
      integer(4), intent(in) :: index
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglViewportIndexedfvOES(index, v)
      integer(4), intent(in) :: index
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglViewportPositionWScaleNV(index, xcoeff, ycoeff)
      integer(4), intent(in) :: index
      real(4), intent(in) :: xcoeff, ycoeff
    end subroutine
    subroutine fglViewportSwizzleNV(index, swizzlex, swizzley, swizzlez, &
        swizzlew)
      integer(4), intent(in) :: index, swizzlex, swizzley, swizzlez, &
        swizzlew
    end subroutine
    subroutine fglWaitSemaphoreEXT(semaphore, numBufferBarriers, buffers, numTextureBarriers, &
        textures, srcLayouts)
      integer(4), intent(in) :: semaphore, numBufferBarriers
      integer(4), dimension(*), intent(in) :: buffers
      integer(4), intent(in) :: numTextureBarriers
      integer(4), dimension(*), intent(in) :: textures, srcLayouts
    end subroutine
    subroutine fglWaitSemaphoreui64NVX()
    end subroutine
    subroutine fglWaitSync(sync, flags, timeout)
      integer(8), intent(in) :: sync
      integer(4), intent(in) :: flags
      integer(8), intent(in) :: timeout
    end subroutine
    subroutine fglWaitSyncAPPLE(sync, flags, timeout)
      integer(8), intent(in) :: sync
      integer(4), intent(in) :: flags
      integer(8), intent(in) :: timeout
    end subroutine
    subroutine fglWaitSyncValueuiNVX()
    end subroutine
    subroutine fglWaitVkSemaphoreNV(vkSemaphore)
      integer(8), intent(in) :: vkSemaphore
    end subroutine
    subroutine fglWeightPathsNV(resultPath, numPaths, paths, weights)
      integer(4), intent(in) :: resultPath, numPaths
      integer(4), dimension(*), intent(in) :: paths
      real(4), dimension(*), intent(in) :: weights
    end subroutine
    subroutine fglWeightPointerARB(size, type, stride, pointer)
      integer(4), intent(in) :: size, type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglWeightPointerOES(size, type, stride, pointer)
      integer(4), intent(in) :: size, type, stride
      integer(1), dimension(*), intent(in), target :: pointer
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: pointer
    end subroutine
    subroutine fglWeightbvARB(size, weights)
      integer(4), intent(in) :: size
      integer(1), dimension(*), intent(in) :: weights
    end subroutine
    subroutine fglWeightdvARB(size, weights)
      integer(4), intent(in) :: size
      real(8), dimension(*), intent(in) :: weights
    end subroutine
    subroutine fglWeightfvARB(size, weights)
      integer(4), intent(in) :: size
      real(4), dimension(*), intent(in) :: weights
    end subroutine
    subroutine fglWeightivARB(size, weights)
      integer(4), intent(in) :: size
      integer(4), dimension(*), intent(in) :: weights
    end subroutine
    subroutine fglWeightsvARB(size, weights)
      integer(4), intent(in) :: size
      integer(2), dimension(*), intent(in) :: weights
    end subroutine
    subroutine fglWeightubvARB(size, weights)
      integer(4), intent(in) :: size
      integer(1), dimension(*), intent(in) :: weights
    end subroutine
    subroutine fglWeightuivARB(size, weights)
      integer(4), intent(in) :: size
      integer(4), dimension(*), intent(in) :: weights
    end subroutine
    subroutine fglWeightusvARB(size, weights)
      integer(4), intent(in) :: size
      integer(2), dimension(*), intent(in) :: weights
    end subroutine
    subroutine fglWindowBackBufferHintAutodesk()
    end subroutine
    subroutine fglWindowPos2d(x, y)
      real(8), intent(in) :: x, y
    end subroutine
    subroutine fglWindowPos2dARB(x, y)
      real(8), intent(in) :: x, y
    end subroutine
    subroutine fglWindowPos2dMESA(x, y)
      real(8), intent(in) :: x, y
    end subroutine
    subroutine fglWindowPos2dv(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos2dvARB(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos2dvMESA(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos2f(x, y)
      real(4), intent(in) :: x, y
    end subroutine
    subroutine fglWindowPos2fARB(x, y)
      real(4), intent(in) :: x, y
    end subroutine
    subroutine fglWindowPos2fMESA(x, y)
      real(4), intent(in) :: x, y
    end subroutine
    subroutine fglWindowPos2fv(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos2fvARB(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos2fvMESA(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos2i(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglWindowPos2iARB(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglWindowPos2iMESA(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglWindowPos2iv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos2ivARB(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos2ivMESA(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos2s(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglWindowPos2sARB(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglWindowPos2sMESA(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglWindowPos2sv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos2svARB(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos2svMESA(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos3d(x, y, z)
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglWindowPos3dARB(x, y, z)
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglWindowPos3dMESA(x, y, z)
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fglWindowPos3dv(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos3dvARB(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos3dvMESA(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos3f(x, y, z)
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglWindowPos3fARB(x, y, z)
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglWindowPos3fMESA(x, y, z)
      real(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglWindowPos3fv(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos3fvARB(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos3fvMESA(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos3i(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglWindowPos3iARB(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglWindowPos3iMESA(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglWindowPos3iv(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos3ivARB(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos3ivMESA(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos3s(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglWindowPos3sARB(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglWindowPos3sMESA(x, y, z)
      integer(4), intent(in) :: x, y, z
    end subroutine
    subroutine fglWindowPos3sv(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos3svARB(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos3svMESA(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos4dMESA(x, y, z, w)
      real(8), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglWindowPos4dvMESA(v)
      real(8), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos4fMESA(x, y, z, w)
      real(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglWindowPos4fvMESA(v)
      real(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos4iMESA(x, y, z, w)
      integer(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglWindowPos4ivMESA(v)
      integer(4), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowPos4sMESA(x, y, z, w)
      integer(4), intent(in) :: x, y, z, w
    end subroutine
    subroutine fglWindowPos4svMESA(v)
      integer(2), dimension(*), intent(in) :: v
    end subroutine
    subroutine fglWindowRectanglesEXT(mode, count, box)
      integer(4), intent(in) :: mode, count
      integer(4), dimension(*), intent(in) :: box
    end subroutine
    subroutine fglWriteMaskEXT(res, in, outX, outY, &
        outZ, outW)
      integer(4), intent(in) :: res, in, outX, outY, &
        outZ, outW
    end subroutine
    subroutine fOSMesaColorClamp(enable)
      logical, intent(in) :: enable
    end subroutine
    integer(4) function fOSMesaCreateContext(format, share)
      integer(4), intent(in) :: format, share
    end function
    integer(4) function fOSMesaCreateContextAttribs(attributes, share)
      integer(4), dimension(*), intent(in) :: attributes
      integer(4), intent(in) :: share
    end function
    integer(4) function fOSMesaCreateContextExt(format, depth, stencil, accum, &
        share)
      integer(4), intent(in) :: format, depth, stencil, accum, &
        share
    end function
    subroutine fOSMesaDestroyContext(context)
      integer(4), intent(in) :: context
    end subroutine
    logical function fOSMesaGetColorBuffer(context, width, height, format, &
        buffer)
      integer(4), intent(in) :: context
      integer(4), dimension(*) :: width, height, format
      integer(8), dimension(*) :: buffer
    end function
    integer(4) function fOSMesaGetCurrentContext()
    end function
    logical function fOSMesaGetDepthBuffer(context, width, height, bytes, &
        buffer)
      integer(4), intent(in) :: context
      integer(4), dimension(*) :: width, height, bytes
      integer(8), dimension(*) :: buffer
    end function
    subroutine fOSMesaGetIntegerv(pname, param)
      integer(4), intent(in) :: pname
      integer(4), dimension(*) :: param
    end subroutine
    logical function fOSMesaMakeCurrent(context, buffer, channel_type, width, &
        height)
      integer(4), intent(in) :: context
      integer(1), dimension(*), target :: buffer
      integer(4), intent(in) :: channel_type, width, height
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: buffer
    end function
    subroutine fOSMesaPixelStore(pname, param)
      integer(4), intent(in) :: pname, param
    end subroutine
    subroutine fOSMesaPostprocess(context, filter, enable)
      integer(4), intent(in) :: context
      character(*), intent(in) :: filter
      integer(4), intent(in) :: enable
    end subroutine
  end interface

contains

  ! What to pass for data that is `bytes` into the bound buffer object. With no buffer, fgl_offset(0) is a null pointer.
  function fgl_offset(bytes) result(place)
    use, intrinsic :: iso_c_binding, only: c_f_pointer, c_intptr_t, c_null_ptr
    integer, intent(in) :: bytes
    integer(1), pointer :: place
    call c_f_pointer(transfer(int(bytes, c_intptr_t), c_null_ptr), place)
  end function
end module
