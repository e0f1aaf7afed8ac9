//! A context's queue of drawing.

use super::geometry::{Backlog, Binner, Capture, FrontEnd, Setup, Workspace, setup_rules};
use super::pipeline::{FragmentRoutine, PixelSource, Primitives, Varyings, vertex_word};
use super::tiles::{Bins, Bounds, Held, Order, Scene, Sequel};
use super::*;
use crate::pixel::Image;
use crate::sys::memory::OutOfMemory;
use crate::sys::pool::{self, PerThread};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// Vertices are processed or copied during `draw`, so their memory is free to change afterwards. Fragments are complete
/// only after a flush.
#[derive(Default)]
pub struct Renderer {
    scene: Scene,
    front: FrontEnd,
    /// Its draws have their commands in `scene`, and must be binned before anything else is.
    backlog: Backlog,
    /// Set when memory ran out for the backlog.
    has_lost_draws: bool,
    workspaces: PerThread<Workspace>,
    /// The latest that were captured, and their layout.
    captured: Option<(Vec<Varying>, bool, Varyings)>,
    dispatcher: Option<Box<compute::Dispatcher>>,
}

impl Renderer {
    pub fn draw(&mut self, state: &DrawState, geometry: &Geometry) -> Result<(), OutOfMemory> {
        if state.raster.discard {
            return self.draw_nothing(state, geometry);
        }
        let total = self.front.plan(state, geometry)?;
        if total == 0 {
            return Ok(());
        }
        let primitives = match state.shaders.output() {
            Some(output) => Primitives::Geometry(output.class(), Steady::default()),
            None => Primitives::Geometry(geometry.topology.class(), state.shaders.vertex.steady(geometry.inputs)),
        };
        let fragment = self.begin(state, primitives)?;
        let rules = setup_rules(state, &fragment.varyings);
        if pool::threads() > 1
            && let Some(draw) = self.front.copy_to(&mut self.backlog, state, geometry, &fragment.varyings, total)?
        {
            self.scene.add_small_draw(state, fragment, rules)?;
            self.backlog.add(draw, total, &mut self.scene);
            if self.backlog.is_full() {
                let draws = self.backlog.len();
                self.bin_backlog();
                self.scene.count_small_draws(draws);
            }
            return Ok(());
        }
        self.bin_backlog();
        let (scene, workspaces) = (&mut self.scene, &mut self.workspaces);
        self.front.with_job(state, geometry, &fragment.varyings, |job| {
            if job.reads_in_place() {
                scene.catch_up();
            }
            let binner = Binner { state, job, rules: &rules };
            if total > *job.chunk_sizes().start() {
                return binner.bin_in_rounds(total, &fragment, scene, workspaces);
            }
            let order = scene.add_small_draw(state, fragment.clone(), rules)?;
            scene.bin_alone(|bins| binner.bin(0..total, order, workspaces.first(), bins, &mut 0.0))?;
            scene.count_small_draws(1);
            Ok(())
        })
    }

    pub fn draw_pixels(&mut self, state: &DrawState, pixels: &PixelRectangle) -> Result<(), OutOfMemory> {
        let (area, image) = (pixels.area, &pixels.image);
        if area.is_empty() || state.raster.discard {
            return Ok(());
        }
        self.prepare_read(image);
        let fragment = self.begin(state, Primitives::Pixels(PixelSource { format: image.format() }))?;
        self.bin_backlog();
        let images: Arc<[Arc<Image>]> = Arc::new([image.clone()]);
        let words = [area.x as u32, area.y as u32, area.width as u32, area.height as u32, image.extent().width];
        let rules = setup_rules(state, &fragment.varyings);
        let order = Order::new(self.scene.add_draw(state, fragment.clone(), rules, Some((&images, words)))?, 0);
        self.scene.bin_alone(|bins| {
            Setup::new(state.raster, &fragment.varyings, [vertex_word::DISTANCES; 2], &rules, bins, order, &mut 0.0)
                .pixels(pixels);
        })
    }

    /// Its fragments have this depth and these varyings.
    pub fn draw_bitmap(
        &mut self,
        state: &DrawState,
        bitmap: &Bitmap,
        depth: f32,
        varyings: &[(Varying, [f32; 4])],
    ) -> Result<(), OutOfMemory> {
        let fragment = self.begin(state, Primitives::Bitmap)?;
        self.bin_backlog();
        let (rules, mut record) = (setup_rules(state, &fragment.varyings), 0);
        let order = self.scene.add_small_draw(state, fragment.clone(), rules)?;
        self.scene.bin_alone(|bins| {
            record = Setup::new(
                state.raster,
                &fragment.varyings,
                [vertex_word::DISTANCES; 2],
                &rules,
                bins,
                order,
                &mut 0.0,
            )
            .raster_record(Default::default(), depth, varyings);
            bin_bitmap(bins, bitmap, record, order);
        })?;
        self.scene.sequel = Sequel::Bitmap { record };
        self.scene.count_small_draws(1);
        Ok(())
    }

    /// Draws a bitmap with the state and values of the one before. Returns false if that is no longer the latest in the
    /// queue, or `end_bitmaps` came between.
    pub fn continue_bitmaps(&mut self, target: &Target, bitmap: &Bitmap) -> Result<bool, OutOfMemory> {
        let (Sequel::Bitmap { record }, true) = (self.scene.sequel, self.scene.is_open_for(target)) else {
            return Ok(false);
        };
        let order = self.scene.latest_order();
        self.scene.bin_alone(|bins| bin_bitmap(bins, bitmap, record, order))?;
        Ok(true)
    }

    pub fn end_bitmaps(&mut self) {
        if let Sequel::Bitmap { .. } = self.scene.sequel {
            self.scene.sequel = Sequel::SmallDraw;
        }
    }

    /// Runs the stages before the rasteriser for what they write and count.
    fn draw_nothing(&mut self, state: &DrawState, geometry: &Geometry) -> Result<(), OutOfMemory> {
        let (total, varyings) = (self.front.plan(state, geometry)?, &Varyings::new(Vec::new()));
        self.prepare_textures(state);
        self.front.with_job(state, geometry, varyings, |job| {
            if job.reads_in_place() {
                self.scene.catch_up();
            }
            let (chunk, next) = (job.chunk_size(total), AtomicU64::new(0));
            pool::for_each(total.div_ceil(chunk).min(job.threads() as u64) as usize, &|_, thread| {
                let (mut workspace, receive) = (self.workspaces.lock(thread), &mut |_: &CapturedPrimitive| {});
                let mut sink = Capture { raster: state.raster, wanted: &[], varyings, layout: job.layout, receive };
                while let Some(first) = Some(next.fetch_add(chunk, Relaxed)).filter(|&first| first < total) {
                    workspace.process(job, first..total.min(first + chunk), &mut sink);
                }
            });
            Ok(())
        })
    }

    /// Shades, clips and culls like `draw`, but hands the primitives to `receive` in place of rasterising them.
    pub fn capture(
        &mut self,
        state: &DrawState,
        geometry: &Geometry,
        wanted: &[Varying],
        receive: &mut dyn FnMut(&CapturedPrimitive),
    ) -> Result<(), OutOfMemory> {
        let total = self.front.plan(state, geometry)?;
        self.prepare_textures(state);
        let is_flat = state.raster.flat_shading;
        self.captured.take_if(|(known, was_flat, _)| (&known[..], *was_flat) != (wanted, is_flat));
        let (.., varyings) = &*self.captured.get_or_insert_with(|| {
            let slots = wanted.iter().flat_map(|&varying| Capture::slots(varying, state.raster));
            (wanted.to_vec(), is_flat, Varyings::new(slots.collect()))
        });
        self.front.with_job(state, geometry, varyings, |job| {
            if job.reads_in_place() {
                self.scene.catch_up();
            }
            let mut capture = Capture { raster: state.raster, wanted, varyings, layout: job.layout, receive };
            for first in (0..total).step_by(Workspace::LARGEST_CHUNK as usize) {
                self.workspaces.first().process(job, first..total.min(first + Workspace::LARGEST_CHUNK), &mut capture);
            }
            Ok(())
        })
    }

    /// Takes only the uniforms, textures and memory from `state`, and is complete when it returns.
    /// The result is false if the shader abandoned it.
    pub fn dispatch(
        &mut self,
        state: &DrawState,
        shader: &Shader<dyn ComputeShader>,
        groups: [u32; 3],
    ) -> Result<bool, OutOfMemory> {
        self.complete();
        self.dispatcher.get_or_insert_default().run(state, shader, groups)
    }

    pub fn clear(&mut self, target: &Target, clear: &Clear) -> Result<(), OutOfMemory> {
        self.bin_backlog();
        self.scene.begin(target);
        self.scene.add_clear(clear)
    }

    /// Completes all queued drawing, and lets go of the target's images, so that deleting them frees them.
    pub fn flush(&mut self) {
        self.complete();
        self.scene.begin(&Target::default());
    }

    /// Call before reading `image`: completes the drawing into it.
    #[inline]
    pub fn prepare_read(&mut self, image: &Image) {
        self.complete_if(|held| held.is_target(image));
    }

    /// Call before writing `image`: completes the drawing into it, and the drawing that samples it.
    #[inline]
    pub fn prepare_write(&mut self, image: &Image) {
        self.complete_if(|held| held.is_target(image) || held.contains(image));
    }

    #[inline]
    fn complete_if(&mut self, matters: impl Fn(&Held) -> bool) {
        if self.scene.held().is_some_and(&matters) {
            self.complete();
        } else if self.scene.held_early().is_some_and(&matters) {
            self.scene.catch_up();
        }
    }

    /// Whether draws were lost for lack of memory after their calls had returned, since this was last asked.
    pub fn take_loss(&mut self) -> bool {
        std::mem::take(&mut self.has_lost_draws)
    }

    /// Sends the queued drawing into `old` to `new` instead, or forgets it if the two are not alike.
    pub fn redirect(&mut self, old: &Image, new: &Arc<Image>) {
        if (old.format(), old.extent()) == (new.format(), new.extent()) {
            self.scene.redirect(old, new);
        }
        self.discard(old);
    }

    /// Forgets the queued drawing into `image`, whose memory may be gone. Dropping the renderer forgets it all.
    pub fn discard(&mut self, image: &Image) {
        self.scene.catch_up();
        if self.scene.held().is_some_and(|held| held.is_target(image)) {
            self.backlog.clear();
            self.scene.discard();
        }
    }

    #[inline]
    fn begin(&mut self, state: &DrawState, primitives: Primitives) -> Result<Arc<FragmentRoutine>, OutOfMemory> {
        if !self.scene.is_open_for(state.target) {
            self.bin_backlog();
            self.scene.begin(state.target);
        }
        self.prepare_textures(state);
        self.front.cache.fragment(state, primitives, (self.scene.layout(), self.scene.target_version))
    }

    #[inline]
    fn prepare_textures(&mut self, state: &DrawState) {
        if self.scene.holds_up(state) {
            self.complete();
        }
    }

    fn complete(&mut self) {
        self.bin_backlog();
        self.scene.flush();
    }

    #[inline]
    fn bin_backlog(&mut self) {
        if self.backlog.len() > 0 {
            self.bin_waiting_draws();
        }
    }

    #[inline(never)]
    fn bin_waiting_draws(&mut self) {
        // A panic must not leave the draws to be binned for ever after.
        let bytes = catch_unwind(AssertUnwindSafe(|| self.backlog.bin(&self.scene, &self.workspaces)));
        self.backlog.clear();
        self.scene.next_order();
        self.has_lost_draws |= self.scene.end_binning(bytes.unwrap_or_else(|panic| resume_unwind(panic))).is_err();
    }
}

fn bin_bitmap(bins: &mut Bins, &Bitmap { bits, corner }: &Bitmap, record: u32, order: Order) {
    let bounds = Bounds { min: corner, max: [corner[0] + bits.width as i32, corner[1] + bits.height as i32] };
    let word =
        |[x, y]: [i32; 2], count| bits.word([(x - corner[0]) as usize, (y - corner[1]) as usize], count as usize);
    bins.add_mask(bounds, word, record, order);
}
