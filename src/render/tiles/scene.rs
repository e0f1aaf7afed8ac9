//! The commands that are queued for one target.

use super::clear::{Fill, fills};
use super::early::Early;
use super::held::Held;
use super::schedule::{PARALLEL_WORK, Schedule, in_use};
use super::{Bins, Bounds, Order, SetupRules, TILE_SIZE, TileLayout};
use crate::pixel::{Image, Plane};
use crate::render::pipeline::{FragmentRoutine, Opacity, PixelWords};
use crate::render::{Clear, Counters, DrawState, SampleCounter, Target};
use crate::sys::memory::OutOfMemory;
use crate::sys::pool::{self, PerThread};
use std::ops::Range;
use std::sync::Arc;

/// The queue is replayed when it holds this much. Each replay copies its tiles in and out, so a queue that is spread
/// over many may grow to twice their size, up to the second limit.
const QUEUE_BYTES: usize = 12 << 20;
const SPREAD_QUEUE_BYTES: usize = 36 << 20;
/// Small draws keep only the caller busy, so workers start on them early: after this many, and this many for each tile,
/// which by then outweigh copying the tiles once more.
const EARLY_DRAWS: usize = 128;
const EARLY_DRAWS_PER_TILE: usize = 8;
/// At a change of target, a queue of up to this size starts early. A larger one would double the memory for queues.
const EARLY_BYTES: usize = 4 << 20;

pub struct Draw {
    pub routine: Arc<FragmentRoutine>,
    pub uniforms: Range<usize>,
    pub counter: Option<SampleCounter>,
    pub counters: Option<Arc<Counters>>,
    pub by_sample: bool,
    pub rules: SetupRules,
}

impl Draw {
    /// Whether the two differ at most in the values of their uniforms.
    fn is_like(&self, other: &Self) -> bool {
        fn address<T>(shared: &Option<Arc<T>>) -> Option<*const T> {
            shared.as_ref().map(Arc::as_ptr)
        }
        Arc::ptr_eq(&self.routine, &other.routine)
            && self.rules == other.rules
            && address(&self.counter) == address(&other.counter)
            && address(&self.counters) == address(&other.counters)
    }
}

/// What may still be added to the latest command.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Sequel {
    #[default]
    Nothing,
    /// The primitives of a like draw.
    SmallDraw,
    Bitmap {
        record: u32,
    },
}

pub enum Command {
    Draw(Draw),
    Clear(Vec<Fill>),
}

/// What the tiles share.
#[derive(Default)]
pub struct Commands {
    pub target: Target,
    pub layout: TileLayout,
    /// For each layer, the attachments' images.
    pub images: Vec<Vec<Plane>>,
    /// Tiles across, tiles up, and layers.
    pub grid: [usize; 3],
    pub list: Vec<Command>,
    pub uniforms: Vec<u32>,
    pub held: Held,
}

impl Commands {
    pub fn draw(&self, command: usize) -> Option<&Draw> {
        if let Command::Draw(draw) = &self.list[command] { Some(draw) } else { None }
    }

    /// A draw whose fragments are counted must shade them all.
    pub fn opacity(&self, command: usize) -> Option<&Opacity> {
        self.draw(command).filter(|draw| draw.counters.is_none())?.routine.opacity.as_ref()
    }

    pub(super) fn clear(&mut self) {
        self.list.clear();
        self.uniforms.clear();
        self.held.reset();
    }

    pub(super) fn set_target(&mut self, target: &Target) {
        self.images.clear();
        for layer in target.each_layer() {
            let planes;
            (self.layout, planes) = TileLayout::new(layer);
            self.images.push(planes);
        }
        self.held.set_targets(self.images.iter().flatten());
        let [across, up] = [target.width, target.height].map(|size| size.div_ceil(TILE_SIZE as u32) as usize);
        self.grid = [across, up, self.images.len()];
        self.target = target.clone();
    }
}

#[derive(Default)]
pub struct Scene {
    commands: Commands,
    bins: PerThread<Bins>,
    schedule: Schedule,
    /// The size of `bins`, as its writers report it.
    binned_bytes: usize,
    /// The most tiles that one thread has listed something in.
    spread: usize,
    small_draws: usize,
    pub sequel: Sequel,
    /// The latest chunk of the latest command.
    chunk: usize,
    /// Counts the changes of target.
    pub target_version: u64,
    /// Earlier commands, for this target or the one before.
    early: Early,
}

impl Scene {
    pub fn layout(&self) -> &TileLayout {
        &self.commands.layout
    }

    /// Runs `action` on a thread's bins, and returns how much they grew.
    #[inline]
    pub fn with_bins(&self, thread: usize, action: impl FnOnce(&mut Bins)) -> usize {
        self.bins.lock(thread).measure(self.commands.grid, action)
    }

    /// Bins on the calling thread, which needs no lock, and accounts for it.
    #[inline]
    pub fn bin_alone(&mut self, action: impl FnOnce(&mut Bins)) -> Result<(), OutOfMemory> {
        let bins = self.bins.first();
        self.binned_bytes += bins.measure(self.commands.grid, action);
        self.spread = self.spread.max(bins.touched.len());
        if bins.has_failed { self.end_binning(0) } else { Ok(()) }
    }

    /// Accounts for what [`Self::with_bins`] added. If memory ran out there, all queued drawing is lost.
    pub fn end_binning(&mut self, bytes: usize) -> Result<(), OutOfMemory> {
        self.binned_bytes += bytes;
        self.spread = self.bins.iter_mut().map(|bins| bins.touched.len()).max().unwrap_or(0);
        if self.bins.iter_mut().any(|bins| bins.has_failed) {
            self.discard();
            return Err(OutOfMemory);
        }
        Ok(())
    }

    /// How many more bytes may be binned before a flush.
    pub fn room(&self) -> usize {
        let tile_bytes = self.spread * self.layout().attachment_bytes();
        (2 * tile_bytes)
            .clamp(QUEUE_BYTES, SPREAD_QUEUE_BYTES)
            .saturating_sub(self.binned_bytes + self.commands.held.bytes + 4 * self.commands.uniforms.len())
    }

    /// Makes `target` the one drawn into, with room for another command.
    pub fn begin(&mut self, target: &Target) {
        if self.commands.target == *target {
            if !self.is_open_for(target) {
                self.flush();
            }
            return;
        }
        if !self.commands.list.is_empty() {
            let is_small = self.binned_bytes + self.commands.held.bytes <= EARLY_BYTES;
            let work: u64 = self.bins.iter_mut().map(|bins| bins.work()).sum();
            if is_small && work >= PARALLEL_WORK && Early::can_draw_into(&self.commands.target) {
                self.start_early()
            } else {
                self.flush()
            }
        }
        self.commands.set_target(target);
        self.target_version += 1;
    }

    /// Whether a draw must wait for a flush: it samples the target, or dropped textures have piled up.
    #[inline]
    pub fn holds_up(&self, state: &DrawState) -> bool {
        let held = &self.commands.held;
        let lists = || state.textures.iter().flatten().map(|texture| &texture.images);
        let samples_target = lists().any(|images| images.iter().any(|image| held.is_target(image)));
        let is_large = |images: &Arc<[Arc<Image>]>| !held.knows(images) && images[0].span().len() >= 1 << 16;
        samples_target || lists().any(is_large) && held.orphaned_bytes() > QUEUE_BYTES
    }

    /// Returns the command's index.
    pub fn add_draw<'a>(
        &mut self,
        state: &DrawState<'a>,
        routine: Arc<FragmentRoutine>,
        rules: SetupRules,
        pixels: Option<PixelWords<'a>>,
    ) -> Result<usize, OutOfMemory> {
        let Commands { list, uniforms, held, .. } = &mut self.commands;
        let start = uniforms.len();
        (self.sequel, self.chunk) = (Sequel::Nothing, 0);
        routine.sources.gather(state, &[], pixels, held, uniforms)?;
        held.bytes += pixels.map_or(0, |(images, _)| images[0].span().len());
        let (counter, by_sample) = (state.sample_counter.cloned(), state.rasterizes_by_sample());
        list.try_reserve(1)?;
        list.push(Command::Draw(Draw {
            routine,
            uniforms: start..uniforms.len(),
            counter,
            counters: state.counters.cloned(),
            by_sample,
            rules,
        }));
        Ok(list.len() - 1)
    }

    /// As `add_draw`, for one that takes few orders. It joins the one before if their fragments are shaded alike.
    #[inline]
    pub fn add_small_draw(
        &mut self,
        state: &DrawState,
        routine: Arc<FragmentRoutine>,
        rules: SetupRules,
    ) -> Result<Order, OutOfMemory> {
        let (may_join, chunk) = (self.sequel == Sequel::SmallDraw && self.chunk < Order::LIMIT / 2, self.chunk);
        self.add_draw(state, routine, rules, None)?;
        let Commands { list, uniforms, .. } = &mut self.commands;
        if let (true, [.., Command::Draw(before), Command::Draw(draw)]) = (may_join, &list[..])
            && draw.is_like(before)
            && uniforms[draw.uniforms.clone()].iter().zip(&uniforms[before.uniforms.clone()]).all(|(a, b)| a == b)
        {
            uniforms.truncate(draw.uniforms.start);
            list.pop();
            self.chunk = chunk;
        }
        self.sequel = Sequel::SmallDraw;
        Ok(self.latest_order())
    }

    #[inline]
    pub fn latest_order(&self) -> Order {
        Order::new(self.commands.list.len() - 1, self.chunk)
    }

    /// Call before another thread may go on with the latest command.
    #[inline]
    pub fn next_order(&mut self) {
        self.chunk += 1;
    }

    #[inline]
    pub fn draw_of(&self, order: Order) -> (&FragmentRoutine, &SetupRules) {
        let Command::Draw(draw) = &self.commands.list[order.command()] else { unreachable!("it is a draw's") };
        (&draw.routine, &draw.rules)
    }

    /// Whether `begin` would leave the queue as it is.
    #[inline]
    pub fn is_open_for(&self, target: &Target) -> bool {
        self.commands.target == *target && self.room() > 0 && self.commands.list.len() < Order::LIMIT
    }

    pub fn add_clear(&mut self, clear: &Clear) -> Result<(), OutOfMemory> {
        let whole = self.commands.target.bounds();
        let (area, fills) = (clear.scissor.unwrap_or(whole).intersect(whole), fills(clear, self.layout()));
        if area.is_empty() || fills.is_empty() {
            return Ok(());
        }
        let order = Order::new(self.commands.list.len(), 0);
        self.commands.list.push(Command::Clear(fills));
        self.sequel = Sequel::Nothing;
        let layers = self.commands.grid[2] as u32;
        self.bin_alone(|bins| {
            for layer in 0..layers {
                bins.select_layer(layer);
                bins.add_shape(Bounds::of(area), Default::default(), 0, order);
            }
        })
    }

    /// Call after binning draws that kept the calling thread busy.
    #[inline]
    pub fn count_small_draws(&mut self, count: usize) {
        self.small_draws += count;
        if self.small_draws >= EARLY_DRAWS.max(EARLY_DRAWS_PER_TILE * self.spread)
            && self.small_draws % 16 < count
            && Early::can_draw_into(&self.commands.target)
            && !self.early.is_busy()
        {
            let target = self.commands.target.clone();
            self.start_early();
            self.commands.set_target(&target);
        }
    }

    /// Leaves no target.
    #[inline(never)]
    fn start_early(&mut self) {
        self.early.start(&mut self.commands, &mut self.bins);
        (self.binned_bytes, self.spread, self.small_draws, self.sequel) = (0, 0, 0, Sequel::Nothing);
    }

    /// Completes the commands that were started early.
    pub fn catch_up(&mut self) {
        self.early.finish();
    }

    /// What the commands that have not started draw into and read, if there are any.
    #[inline]
    pub fn held(&self) -> Option<&Held> {
        (!self.commands.list.is_empty()).then_some(&self.commands.held)
    }

    /// The same for those that were started early.
    #[inline]
    pub fn held_early(&self) -> Option<&Held> {
        self.early.held()
    }

    pub fn flush(&mut self) {
        if self.commands.list.is_empty() {
            return self.catch_up();
        }
        // A panic must not leave the commands to be replayed for ever after.
        let replayed = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| self.replay()));
        self.discard();
        replayed.unwrap_or_else(|panic| std::panic::resume_unwind(panic));
    }

    fn replay(&mut self) {
        self.catch_up();
        let bins = in_use(self.bins.iter_mut().map(|bins| &*bins));
        self.schedule.plan(&bins);
        let (commands, schedule) = (&self.commands, &self.schedule);
        pool::for_each(schedule.groups(), &|group, thread| schedule.replay(commands, &bins, group, thread));
    }

    /// Replaces a colour image of the target with a like one, for the commands that have not started.
    pub fn redirect(&mut self, old: &Image, new: &Arc<Image>) {
        self.catch_up();
        let mut target = self.commands.target.clone();
        let planes = target.colors.iter_mut().flatten().filter(|plane| std::ptr::eq(&*plane.image, old));
        planes.for_each(|plane| plane.image = new.clone());
        self.commands.set_target(&target);
    }

    /// Forgets the commands that have not started.
    pub fn discard(&mut self) {
        self.bins.iter_mut().for_each(Bins::reset);
        (self.binned_bytes, self.spread, self.small_draws, self.sequel) = (0, 0, 0, Sequel::Nothing);
        self.commands.clear();
        self.catch_up();
    }
}
