//! A program as a shader.

use super::code::{Code, Destination, Input, Instruction, Operand, Output, Pick, Register};
use super::operation::Form;
use crate::glsl::bank;
use crate::ir::{F32, I32, Mask, Vec4};
use crate::render::fixed::{self, Attribute};
use crate::render::*;

const ORIGIN: [f32; 4] = [0.0, 0.0, 0.0, 1.0];

/// The registers, as values of the recording.
struct Machine<'a> {
    code: &'a Code,
    inputs: Vec<(Input, Vec4)>,
    temporaries: Vec<Vec4>,
    addresses: Vec<I32>,
    outputs: Vec<(Output, Vec4)>,
    discarded: Option<Mask>,
}

impl Code {
    fn parameter(&self, io: &mut dyn StageInputs, place: usize) -> Vec4 {
        Vec4::from_fn(|component| io.uniform(bank::default_block(self.kind.stage()), 4 * place + component))
    }

    /// The value of each input that an instruction reads.
    fn inputs(&self, read: &mut dyn FnMut(Input) -> Vec4) -> Vec<(Input, Vec4)> {
        let mut inputs: Vec<(Input, Vec4)> = Vec::new();
        for operand in self.instructions.iter().flat_map(|instruction| &instruction.operands) {
            if let Register::Input(input) = operand.register
                && inputs.iter().all(|known| known.0 != input)
            {
                inputs.push((input, read(input)));
            }
        }
        inputs
    }

    fn run(&self, io: &mut dyn StageInputs, inputs: Vec<(Input, Vec4)>) -> Machine<'_> {
        let mut machine = Machine {
            code: self,
            inputs,
            temporaries: vec![0.0.into(); self.counts.temporaries],
            addresses: vec![0.into(); self.counts.address_registers],
            outputs: Vec::new(),
            discarded: None,
        };
        self.instructions.iter().for_each(|instruction| machine.step(io, instruction));
        machine
    }
}

impl Machine<'_> {
    fn read(&self, io: &mut dyn StageInputs, operand: &Operand) -> Vec4 {
        let value = match operand.register {
            Register::Temporary(index) => self.temporaries[index],
            Register::Input(input) => self.inputs.iter().find(|known| known.0 == input).expect("it was read").1,
            Register::Constant(value) => value.into(),
            Register::Parameter(place) => self.code.parameter(io, place),
            Register::Relative { base, address } => {
                let (bank, first) = (bank::default_block(self.code.kind.stage()), (self.addresses[address] + base) * 4);
                Vec4::from_fn(|component| io.uniform_at(bank, first + component as i32))
            }
        };
        Vec4::from_fn(|index| {
            let picked = match operand.picks[index] {
                Pick::Component(component) => value[component.into()],
                Pick::Zero => 0.0.into(),
                Pick::One => 1.0.into(),
            };
            if operand.negated[index] { -picked } else { picked }
        })
    }

    fn step(&mut self, io: &mut dyn StageInputs, instruction: &Instruction) {
        let Instruction { operation, saturates, destination, mask, ref operands, sampler } = *instruction;
        let mut values = [0.0.into(); 3];
        values.iter_mut().zip(operands).for_each(|(value, operand)| *value = self.read(io, operand));
        let mut result = (operation.compute)(&values);
        if let Some(sampler) = sampler {
            let lod = Lod::Implicit(if operation.form == Form::Sample(true) { result[3] } else { 0.0.into() });
            let access = Access::Filter(Sampling { coords: result, reference: result[2], lod, offset: [0; 3] });
            result = io.sample(sampler.texture, &Lookup { shape: sampler.shape, access });
        }
        let result = if saturates { result.saturate() } else { result };
        let register = match destination {
            Destination::Temporary(index) => &mut self.temporaries[index],
            Destination::Output(output) => self.output(output),
            Destination::Address(index) => return self.addresses[index] = result[0].to_i32(),
            Destination::Kill => {
                let earlier = self.discarded.unwrap_or(false.into());
                return self.discarded = Some(result.0.iter().fold(earlier, |any, component| any | component.lt(0.0)));
            }
        };
        *register = Vec4::from_fn(|index| if mask[index] { result[index] } else { register[index] });
    }

    fn output(&mut self, output: Output) -> &mut Vec4 {
        let place = self.outputs.iter().position(|known| known.0 == output).unwrap_or_else(|| {
            self.outputs.push((output, ORIGIN.into()));
            self.outputs.len() - 1
        });
        &mut self.outputs[place].1
    }

    fn written(&self, output: Output) -> Option<Vec4> {
        self.outputs.iter().find(|known| known.0 == output).map(|known| known.1)
    }
}

/// A fog coordinate as a register holds it.
fn alone(x: F32) -> Vec4 {
    Vec4([x, 0.0.into(), 0.0.into(), 1.0.into()])
}

impl VertexShader for Code {
    fn record(&self, io: &mut dyn VertexIo) {
        let inputs = self.inputs(&mut |input| match input {
            Input::Attribute(Attribute::FOG_COORD) => alone(io.attribute(Attribute::FOG_COORD.index())[0]),
            Input::Attribute(Attribute::NORMAL) => io.attribute(Attribute::NORMAL.index()).xyz().extend(1.0),
            Input::Attribute(attribute) => io.attribute(attribute.index()),
            _ => unreachable!("only a fragment has it"),
        });
        let machine = self.run(io, inputs);
        let written = |varying| machine.written(Output::Varying(varying));
        for &(output, value) in &machine.outputs {
            let Output::Varying(varying) = output else { continue };
            let is_color = matches!(varying, Varying::Color(_) | Varying::BackColor(_));
            let value = if is_color { fixed::limit_color(io, value) } else { value };
            io.output(varying, value);
            if let Varying::Color(index) = varying
                && written(Varying::BackColor(index)).is_none()
            {
                io.output(Varying::BackColor(index), value);
            }
        }
        let eye = if self.options.is_position_invariant {
            fixed::output_position(io)
        } else {
            let clip = written(Varying::Position).unwrap_or(ORIGIN.into());
            Vec4::from_fn(|row| self.parameter(io, row).dot(clip))
        };
        fixed::clip_distances(io, eye).into_iter().for_each(|(varying, value)| io.output(varying, value));
        fixed::pass_edge_flag(io);
    }
}

impl Code {
    fn window_position(&self, io: &mut dyn FragmentIo) -> Vec4 {
        let Vec4([x, y, z, w]) = io.frag_coord();
        let y = if self.options.origin_is_upper_left { io.target_height() - y } else { y };
        let shift = if self.options.has_integer_centers { 0.5 } else { 0.0 };
        Vec4([x - shift, y - shift, z, w])
    }
}

impl FragmentShader for Code {
    fn record(&self, io: &mut dyn FragmentIo) -> FragmentOutputs {
        let Vec4([least, greatest, fog_sign, _]) = self.parameter(io, 0);
        let inputs = self.inputs(&mut |input| match input {
            Input::Varying(varying @ Varying::Color(_)) => io.varying(varying, Interpolation::Color),
            Input::Varying(Varying::FogCoord) => {
                let distance = io.varying(Varying::FogCoord, Interpolation::Perspective)[0];
                alone(distance.max(distance * fog_sign))
            }
            Input::Varying(varying) => io.varying(varying, Interpolation::Perspective),
            Input::WindowPosition => self.window_position(io),
            Input::Attribute(_) => unreachable!("only a vertex has it"),
        });
        let machine = self.run(io, inputs);
        let colors = std::array::from_fn(|target| {
            let color = machine.written(Output::Color(if self.options.has_draw_buffers { target } else { 0 }))?;
            let Some(fog) = self.options.fog else { return Some(color) };
            Some(fog.apply(io, color.xyz().map(|component| component.clamp(least, greatest))).extend(color[3]))
        });
        let depth = machine.written(Output::Depth).filter(|_| self.writes_depth).map(|depth| depth[2]);
        FragmentOutputs { colors, depth, discarded: machine.discarded, ..FragmentOutputs::default() }
    }

    fn test_order(&self) -> TestOrder {
        if self.writes_depth { TestOrder::Late } else { TestOrder::Either }
    }
}
