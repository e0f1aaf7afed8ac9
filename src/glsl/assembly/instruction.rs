//! Instructions and their operands.

use super::code::{Destination, Instruction, Operand, Output, Pick, Register, Sampler};
use super::operation::{Form, Operation};
use super::parameter::Parameter;
use super::parser::{Parser, Symbol};
use super::scanner::{Result, Scanner};
use crate::glsl::Stage;
use crate::glsl::resources::MAX_STAGE_TEXTURES;
use crate::render::TextureShape::{self, *};
use crate::render::fixed::TEXTURE_UNITS;

const TARGETS: [(&str, TextureShape); 5] = [("1D", D1), ("2D", D2), ("RECT", Rectangle), ("3D", D3), ("CUBE", Cube)];

/// The first samplers take the places of fixed function, and the others follow those of all earlier stages.
fn texture_place(number: usize) -> usize {
    if number < TEXTURE_UNITS { number } else { number + Stage::Fragment as usize * MAX_STAGE_TEXTURES }
}

impl Parser<'_> {
    pub fn instruction(&mut self) -> Result {
        let name = self.scanner.word();
        let found = Operation::named(name, self.code.kind);
        let (operation, saturates) = found.ok_or_else(|| self.scanner.unexpected("an instruction or `END`"))?;
        self.scanner.skip(name.len());
        let (destination, mask) = match operation.form {
            Form::Kill => (Destination::Kill, [true; 4]),
            Form::Address => (Destination::Address(self.address()?), [true; 4]),
            _ => (self.destination()?, self.mask()?),
        };
        let mut operands = Vec::with_capacity(operation.operands);
        for _ in 0..operation.operands {
            if operation.form != Form::Kill {
                self.scanner.expect(",")?;
            }
            operands.push(match operation.form {
                Form::Swizzle => self.extended_operand()?,
                form => self.operand(matches!(form, Form::Scalar | Form::Address))?,
            });
        }
        let sampler = matches!(operation.form, Form::Sample(_)).then(|| self.sampler()).transpose()?;
        let instruction = Instruction { operation, saturates, destination, mask, operands, sampler };
        self.code.counts.texture_instructions += usize::from(instruction.counts_as_texture());
        self.code.instructions.push(instruction);
        self.code.counts.instructions += 1;
        self.code.writes_depth |= destination == Destination::Output(Output::Depth) && mask[2];
        Ok(())
    }

    fn destination(&mut self) -> Result<Destination> {
        let start = self.scanner;
        match if start.word() == "result" { Symbol::Output(self.output()?) } else { self.symbol()? } {
            Symbol::Temporary(index) => Ok(Destination::Temporary(index)),
            Symbol::Output(output) => Ok(Destination::Output(output)),
            _ => Err(start.unexpected("a temporary or a result")),
        }
    }

    fn address(&mut self) -> Result<usize> {
        let start = self.scanner;
        let Symbol::Address(index) = self.symbol()? else { return Err(start.unexpected("an address register")) };
        self.scanner.member("x").map(|_| index)
    }

    /// The ways to spell the components. One suffix keeps to one of them.
    fn alphabets(&self) -> &'static [&'static str] {
        if self.is_vertex() { &["xyzw"] } else { &["xyzw", "rgba"] }
    }

    /// Takes the letters after a dot, if `suits` accepts their components.
    fn components(&mut self, wanted: &str, suits: &dyn Fn(&[usize]) -> bool) -> Result<Vec<usize>> {
        let letters = self.scanner.word();
        let spelled = |alphabet: &&str| letters.chars().take(5).map(|letter| alphabet.find(letter)).collect();
        let found: Option<Vec<usize>> = self.alphabets().iter().find_map(spelled);
        let components = found.filter(|all| suits(all)).ok_or_else(|| self.scanner.unexpected(wanted))?;
        self.scanner.skip(letters.len());
        Ok(components)
    }

    fn mask(&mut self) -> Result<[bool; 4]> {
        if !self.scanner.eat(".") {
            return Ok([true; 4]);
        }
        let written = self.components("a write mask", &|all| !all.is_empty() && all.is_sorted_by(|a, b| a < b))?;
        Ok(std::array::from_fn(|component| written.contains(&component)))
    }

    fn operand(&mut self, is_scalar: bool) -> Result<Operand> {
        let (is_negated, register) = (self.scanner.sign(), self.register()?);
        let components = match self.scanner.eat(".") {
            true if is_scalar => self.components("one component", &|all| all.len() == 1)?,
            true => self.components("one component or four", &|all| matches!(all.len(), 1 | 4))?,
            false if is_scalar => return Err(self.scanner.unexpected("a component, such as `.x`")),
            false => vec![0, 1, 2, 3],
        };
        let picks = std::array::from_fn(|index| Pick::Component(components[index % components.len()] as u8));
        Ok(Operand { register, picks, negated: [is_negated; 4] })
    }

    fn extended_operand(&mut self) -> Result<Operand> {
        let mut operand = Operand { register: self.register()?, picks: [Pick::Zero; 4], negated: [false; 4] };
        let mut alphabets = self.alphabets();
        for index in 0..4 {
            self.scanner.expect(",")?;
            operand.negated[index] = self.scanner.sign();
            let word = self.scanner.word();
            let letter = |alphabet: &'static &str| Some((alphabet, alphabet.find(word).filter(|_| word.len() == 1)?));
            operand.picks[index] = match (word, alphabets.iter().find_map(letter)) {
                ("0", _) => Pick::Zero,
                ("1", _) => Pick::One,
                (_, Some((alphabet, component))) => {
                    alphabets = std::slice::from_ref(alphabet);
                    Pick::Component(component as u8)
                }
                _ => return Err(self.scanner.unexpected("0, 1 or a component")),
            };
            self.scanner.skip(word.len());
        }
        Ok(operand)
    }

    fn register(&mut self) -> Result<Register> {
        let start = self.scanner;
        let is_constant = start.is_at_number() || { start }.eat("{");
        let symbol = match start.word() {
            word if word == if self.is_vertex() { "vertex" } else { "fragment" } => Symbol::Input(self.input()?),
            word if is_constant || matches!(word, "state" | "program") => Symbol::Parameter(self.single_parameter()?),
            _ => self.symbol()?,
        };
        match symbol {
            Symbol::Temporary(index) => Ok(Register::Temporary(index)),
            Symbol::Input(input) => Ok(Register::Input(input)),
            Symbol::Parameter(parameter) => Ok(self.place(parameter)),
            Symbol::Array(array) => self.element(array, start),
            Symbol::Address(_) | Symbol::Output(_) => Err(start.unexpected("something that can be read")),
        }
    }

    fn place(&mut self, parameter: Parameter) -> Register {
        if let Parameter::Constant(bits) = parameter {
            return Register::Constant(bits.map(f32::from_bits));
        }
        Register::Parameter(*self.parameters.entry(parameter).or_default().get_or_insert_with(|| {
            self.code.parameters.push(parameter);
            self.code.parameters.len() - 1
        }))
    }

    fn element(&mut self, array: usize, start: Scanner) -> Result<Register> {
        self.scanner.expect("[")?;
        let register = if self.scanner.is_at_number() || !self.is_vertex() {
            let index = self.scanner.integer_below(self.arrays[array].elements.len())?;
            self.place(self.arrays[array].elements[index])
        } else {
            let address = self.address()?;
            let sign = if self.scanner.eat("+") { 1 } else { -i32::from(self.scanner.eat("-")) };
            let offset =
                if sign == 0 { 0 } else { self.scanner.integer_below(self.code.kind.limits().parameters + 1)? };
            Register::Relative { base: self.place_array(array, start)? as i32 + sign * offset as i32, address }
        };
        self.scanner.expect("]").map(|()| register)
    }

    /// Gives the whole array a run of places in the bank.
    fn place_array(&mut self, array: usize, start: Scanner) -> Result<usize> {
        let array = &mut self.arrays[array];
        if let Some(base) = array.base {
            return Ok(base);
        }
        for &element in &array.elements {
            if !self.relative.insert(element) {
                if !matches!(element, Parameter::Constant(_)) {
                    return Err(start.error("arrays that an address register indexes bind the same state twice"));
                }
                self.code.counts.parameters += 1;
            }
        }
        let base = *array.base.insert(self.code.parameters.len());
        self.code.parameters.extend(&array.elements);
        Ok(base)
    }

    fn sampler(&mut self) -> Result<Sampler> {
        self.scanner.expect(",")?;
        self.scanner.expect("texture")?;
        let unit = self.scanner.optional_index(MAX_STAGE_TEXTURES)?.into();
        self.scanner.expect(",")?;
        let word = self.scanner.word();
        let compared = word.strip_prefix("SHADOW").filter(|_| self.code.options.has_shadow_targets);
        let target = TARGETS.iter().find(|target| target.0 == compared.unwrap_or(word));
        let Some(&(_, shape)) = target.filter(|target| compared.is_none() || !matches!(target.1, D3 | Cube)) else {
            return Err(self.scanner.unexpected("a texture target"));
        };
        let samplers = &mut self.code.samplers;
        let number = samplers.iter().position(|other| other.unit == unit).unwrap_or(samplers.len());
        let sampler = Sampler { unit, shape, is_shadow: compared.is_some(), texture: texture_place(number) };
        match samplers.get(number) {
            None => samplers.push(sampler),
            Some(&other) if other != sampler => return Err(self.scanner.error("the unit has another target earlier")),
            Some(_) => {}
        }
        self.scanner.skip(word.len());
        Ok(sampler)
    }
}
