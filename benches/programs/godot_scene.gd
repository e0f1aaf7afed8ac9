# Spheres on a floor under the default sky, with a sun that casts shadows. See scripted_frames.py.
extends SceneTree

const FRAMES = 12
var frame = 0


func add_shape(mesh, place, color, metallic):
	var shape = MeshInstance.new()
	shape.mesh = mesh
	shape.translation = place
	shape.material_override = SpatialMaterial.new()
	shape.material_override.albedo_color = color
	shape.material_override.metallic = metallic
	shape.material_override.roughness = 0.4
	root.add_child(shape)


func _initialize():
	OS.vsync_enabled = false
	OS.low_processor_usage_mode = false
	var ground = PlaneMesh.new()
	ground.size = Vector2(40, 40)
	add_shape(ground, Vector3(0, -1, 0), Color(0.4, 0.5, 0.3), 0)
	for i in range(12):
		add_shape(SphereMesh.new(), Vector3(i % 4 * 3 - 4.5, 0, i / 4 * -3), Color.from_hsv(i / 12.0, 0.7, 0.9), i % 2)
	var sun = DirectionalLight.new()
	sun.rotation_degrees = Vector3(-50, 40, 0)
	sun.shadow_enabled = true
	root.add_child(sun)
	var camera = Camera.new()
	camera.translation = Vector3(0, 3, 5)
	camera.rotation_degrees = Vector3(-25, 0, 0)
	camera.environment = Environment.new()
	camera.environment.background_mode = Environment.BG_SKY
	camera.environment.background_sky = ProceduralSky.new()
	root.add_child(camera)


func _idle(_delta):
	frame += 1
	print("frame ended at %.3f" % (OS.get_ticks_usec() / 1000.0))
	if frame != FRAMES:
		return
	var image = root.get_texture().get_data()
	image.convert(Image.FORMAT_RGB8)
	image.flip_y()
	var file = File.new()
	file.open("frame.rgb", File.WRITE)
	file.store_buffer(image.get_data())
	file.close()
	quit()
