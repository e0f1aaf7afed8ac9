//! The outline of a program: its header, its options, and its limits.

use super::code::{Code, Counts, Destination, Input, Instruction, Options, Output, Register};
use super::parameter::Parameter;
use super::scanner::{Error, Result, Scanner};
use super::{Kind, MAX_TEXT_BYTES};
use crate::render::fixed::FogMode;
use rustc_hash::{FxHashMap, FxHashSet};

/// What a name stands for.
#[derive(Clone, Copy)]
pub enum Symbol {
    Temporary(usize),
    Address(usize),
    Input(Input),
    Output(Output),
    Parameter(Parameter),
    /// One of `Parser::arrays`.
    Array(usize),
}

pub struct Array {
    pub elements: Vec<Parameter>,
    /// Where it starts in the bank, once it has been indexed by an address register.
    pub base: Option<usize>,
}

pub struct Parser<'a> {
    pub scanner: Scanner<'a>,
    pub code: Code,
    pub symbols: FxHashMap<&'a str, Symbol>,
    pub arrays: Vec<Array>,
    pub array_elements: usize,
    pub inputs: Vec<Input>,
    /// Every parameter that was named, with its place in the bank if it has needed one.
    pub parameters: FxHashMap<Parameter, Option<usize>>,
    /// Those in arrays that an address register indexes.
    pub relative: FxHashSet<Parameter>,
}

pub fn parse(text: &[u8], kind: Kind) -> Result<Code> {
    let header = if kind == Kind::Vertex { "!!ARBvp1.0" } else { "!!ARBfp1.0" };
    // The specification allows no space before the header, but Mesa does, and programs rely on that.
    let start = text.len() - text.trim_ascii_start().len();
    if !text[start..].starts_with(header.as_bytes()) {
        return Err(Error::at(start, format!("the program must start with {header}")));
    }
    if text.len() > MAX_TEXT_BYTES {
        return Err(Error::at(text.len(), format!("the program is longer than {MAX_TEXT_BYTES} bytes")));
    }
    let mut scanner = Scanner::new(text, start + header.len());
    let options = options(&mut scanner, kind)?;
    let parameters = Parameter::implicit(kind, options.is_position_invariant);
    let mut parser = Parser {
        scanner,
        code: Code {
            kind,
            options,
            instructions: Vec::new(),
            parameters,
            samplers: Vec::new(),
            counts: Counts::default(),
            writes_depth: false,
        },
        symbols: FxHashMap::default(),
        arrays: Vec::new(),
        array_elements: 0,
        inputs: Vec::new(),
        parameters: FxHashMap::default(),
        relative: FxHashSet::default(),
    };
    while !parser.scanner.eat("END") {
        if !parser.declaration()? {
            parser.instruction()?;
        }
        parser.scanner.expect(";")?;
        parser.check_limits().map_err(|message| Error::at(text.len(), message))?;
    }
    let Parser { mut code, .. } = parser;
    if kind == Kind::Fragment {
        code.counts.arithmetic_instructions = code.instructions.len() - code.counts.texture_instructions;
        code.counts.indirections = indirections(&code.instructions);
    }
    Ok(code)
}

fn options(scanner: &mut Scanner, kind: Kind) -> Result<Options> {
    let mut all = Options::default();
    while scanner.eat("OPTION") {
        let mut fog = |mode| all.fog.replace(mode).is_some_and(|earlier| earlier != mode);
        let set = |flag: &mut bool| {
            *flag = true;
            false
        };
        let conflicts = match (kind, scanner.word()) {
            (Kind::Vertex, "ARB_position_invariant") => set(&mut all.is_position_invariant),
            (Kind::Fragment, "ARB_fog_linear") => fog(FogMode::Linear),
            (Kind::Fragment, "ARB_fog_exp") => fog(FogMode::Exp),
            (Kind::Fragment, "ARB_fog_exp2") => fog(FogMode::Exp2),
            (Kind::Fragment, "ARB_precision_hint_fastest") => all.prefers_speed.replace(true) == Some(false),
            (Kind::Fragment, "ARB_precision_hint_nicest") => all.prefers_speed.replace(false) == Some(true),
            (Kind::Fragment, "ARB_fragment_program_shadow") => set(&mut all.has_shadow_targets),
            (Kind::Fragment, "ARB_draw_buffers" | "ATI_draw_buffers") => set(&mut all.has_draw_buffers),
            (Kind::Fragment, "ARB_fragment_coord_origin_upper_left") => set(&mut all.origin_is_upper_left),
            (Kind::Fragment, "ARB_fragment_coord_pixel_center_integer") => set(&mut all.has_integer_centers),
            _ => return Err(scanner.unexpected("an option that is supported")),
        };
        if conflicts {
            return Err(scanner.error("the option contradicts an earlier one"));
        }
        scanner.skip(scanner.word().len());
        scanner.expect(";")?;
    }
    Ok(all)
}

impl Parser<'_> {
    pub fn is_vertex(&self) -> bool {
        self.code.kind == Kind::Vertex
    }

    fn check_limits(&self) -> std::result::Result<(), String> {
        let limited = |counts: Counts| {
            [
                counts.instructions,
                counts.texture_instructions,
                counts.temporaries,
                counts.parameters,
                counts.attributes,
                counts.address_registers,
            ]
        };
        let names =
            ["instructions", "texture instructions", "temporaries", "parameters", "attributes", "address registers"];
        let (used, limits) = (limited(self.code.counts), limited(self.code.kind.limits()));
        let exceeded = (0..names.len()).find(|&index| used[index] > limits[index]);
        exceeded.map_or(Ok(()), |index| Err(format!("the program has more than {} {}", limits[index], names[index])))
    }
}

impl Instruction {
    pub fn counts_as_texture(&self) -> bool {
        self.sampler.is_some() || self.destination == Destination::Kill
    }
}

/// The length of the chain of look-ups that depend on one another, as the specification counts it.
fn indirections(instructions: &[Instruction]) -> usize {
    let (mut count, mut written, mut computed) = (1, FxHashSet::default(), FxHashSet::default());
    for instruction in instructions {
        let mut read = instruction.operands.iter().filter_map(|operand| match operand.register {
            Register::Temporary(index) => Some(index),
            _ => None,
        });
        let result = if let Destination::Temporary(index) = instruction.destination { Some(index) } else { None };
        if !instruction.counts_as_texture() {
            computed.extend(read.chain(result));
        } else if read.any(|index| written.contains(&index)) || result.is_some_and(|it| computed.contains(&it)) {
            count += 1;
            written.clear();
            computed.clear();
        }
        written.extend(result);
    }
    count
}
