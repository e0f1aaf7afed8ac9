//! The names of inputs, outputs and state, such as `vertex.normal` and `state.light[0].half`.

use super::code::{Input, Output};
use super::parameter::{LightPart, Matrix, Parameter};
use super::parser::Parser;
use super::scanner::Result;
use super::{ENV_PARAMETERS, LOCAL_PARAMETERS, PROGRAM_MATRICES};
use crate::glsl::resources::MAX_VERTEX_ATTRIBS;
use crate::render::fixed::{Attribute, CLIP_PLANES, LIGHTS, Property, TEXTURE_UNITS};
use crate::render::{MAX_COLOR_TARGETS, Varying};

/// In the order of `MATERIAL_PARTS`.
const PROPERTIES: [Property; 5] =
    [Property::Ambient, Property::Diffuse, Property::Specular, Property::Emission, Property::Shininess];
const MATERIAL_PARTS: &str = "ambient diffuse specular emission shininess";

/// The number that the specification lets a conventional attribute share with a generic one.
fn shared_number(input: Input) -> Option<usize> {
    let Input::Attribute(attribute) = input else { return None };
    Some(match attribute {
        Attribute::NORMAL | Attribute::COLOR | Attribute::SECONDARY_COLOR | Attribute::FOG_COORD => {
            attribute.index() + 1
        }
        _ => attribute.index() % Attribute::generic(0).index(),
    })
}

impl Parser<'_> {
    /// 0 for the front, and 1 for the back.
    fn face(&mut self) -> u8 {
        self.scanner.optional_member("front back").unwrap_or(0)
    }

    fn color_number(&mut self) -> u8 {
        self.scanner.optional_member("primary secondary").unwrap_or(0)
    }

    fn unit(&mut self) -> Result<u8> {
        self.scanner.optional_index(TEXTURE_UNITS)
    }

    pub fn input(&mut self) -> Result<Input> {
        let start = self.scanner;
        let input = if self.is_vertex() { Input::Attribute(self.vertex_input()?) } else { self.fragment_input()? };
        if !self.inputs.contains(&input) {
            if self.is_vertex() && self.inputs.iter().any(|&other| shared_number(other) == shared_number(input)) {
                return Err(start.error("a generic attribute and the conventional one of its number are both bound"));
            }
            self.inputs.push(input);
            self.code.counts.attributes += 1;
        }
        Ok(input)
    }

    fn vertex_input(&mut self) -> Result<Attribute> {
        self.scanner.expect("vertex")?;
        Ok(match self.scanner.member("position normal color fogcoord texcoord attrib")? {
            0 => Attribute::POSITION,
            1 => Attribute::NORMAL,
            2 => [Attribute::COLOR, Attribute::SECONDARY_COLOR][usize::from(self.color_number())],
            3 => Attribute::FOG_COORD,
            4 => Attribute::tex_coord(self.unit()?.into()),
            _ => Attribute::generic(self.scanner.index(MAX_VERTEX_ATTRIBS)?.into()),
        })
    }

    fn fragment_input(&mut self) -> Result<Input> {
        self.scanner.expect("fragment")?;
        Ok(match self.scanner.member("color texcoord fogcoord position")? {
            0 => Input::Varying(Varying::Color(self.color_number())),
            1 => Input::Varying(Varying::TexCoord(self.unit()?)),
            2 => Input::Varying(Varying::FogCoord),
            _ => Input::WindowPosition,
        })
    }

    pub fn output(&mut self) -> Result<Output> {
        let start = self.scanner;
        self.scanner.expect("result")?;
        if !self.is_vertex() {
            return Ok(match self.scanner.member("color depth")? {
                0 if self.code.options.has_draw_buffers => {
                    Output::Color(self.scanner.optional_index(MAX_COLOR_TARGETS)?.into())
                }
                0 => Output::Color(0),
                _ => Output::Depth,
            });
        }
        Ok(Output::Varying(match self.scanner.member("position color fogcoord pointsize texcoord")? {
            0 if self.code.options.is_position_invariant => {
                return Err(start.error("a position-invariant program cannot bind `result.position`"));
            }
            0 => Varying::Position,
            1 => [Varying::Color, Varying::BackColor][usize::from(self.face())](self.color_number()),
            2 => Varying::FogCoord,
            3 => Varying::PointSize,
            _ => Varying::TexCoord(self.unit()?),
        }))
    }

    pub fn single_parameter(&mut self) -> Result<Parameter> {
        let mut one = Vec::new();
        self.parameter_binding(false, &mut one).map(|()| one[0])
    }

    /// Adds at least one to `out`, and more only if `is_in_array`.
    pub fn parameter_binding(&mut self, is_in_array: bool, out: &mut Vec<Parameter>) -> Result {
        let first = out.len();
        if self.scanner.eat("program") {
            let is_local = self.scanner.member("env local")? == 1;
            let range = self.scanner.indices(if is_local { LOCAL_PARAMETERS } else { ENV_PARAMETERS }, is_in_array)?;
            out.extend(range.map(|index| if is_local { Parameter::Local } else { Parameter::Env }(index as u16)));
        } else if !self.scanner.eat("state") {
            out.push(Parameter::Constant(self.constant()?.map(f32::to_bits)));
        } else if self.scanner.optional_member("matrix").is_some() {
            self.matrix_rows(is_in_array, out)?;
        } else {
            out.push(self.state_vector()?);
        }
        for &parameter in &out[first..] {
            self.parameters.entry(parameter).or_insert_with(|| {
                self.code.counts.parameters += 1;
                None
            });
        }
        Ok(())
    }

    fn constant(&mut self) -> Result<[f32; 4]> {
        if !self.scanner.eat("{") {
            return self.scanner.signed_number().map(|number| [number; 4]);
        }
        let mut vector = [self.scanner.signed_number()?, 0.0, 0.0, 1.0];
        for component in &mut vector[1..] {
            if self.scanner.eat(",") {
                *component = self.scanner.signed_number()?;
            }
        }
        self.scanner.expect("}").map(|()| vector)
    }

    fn matrix_rows(&mut self, is_in_array: bool, out: &mut Vec<Parameter>) -> Result {
        let matrix = match self.scanner.member("modelview projection mvp texture program")? {
            0 => self.scanner.optional_index(1).map(|_| Matrix::Modelview)?,
            1 => Matrix::Projection,
            2 => Matrix::ModelviewProjection,
            3 => Matrix::Texture(self.unit()?),
            _ => Matrix::Program(self.scanner.index(PROGRAM_MATRICES)?),
        };
        let form = self.scanner.optional_member("inverse transpose invtrans");
        let (inverse, transpose) = (matches!(form, Some(0 | 2)), matches!(form, Some(1 | 2)));
        let rows = match self.scanner.optional_member("row") {
            Some(_) => self.scanner.indices(4, is_in_array)?,
            None if is_in_array => 0..4,
            None => return Err(self.scanner.unexpected("`.row`")),
        };
        out.extend(rows.map(|row| Parameter::Row { matrix, inverse, transpose, row: row as u8 }));
        Ok(())
    }

    fn state_vector(&mut self) -> Result<Parameter> {
        let items = match self.is_vertex() {
            true => "material light lightmodel lightprod fog texgen clip point",
            false => "material light lightmodel lightprod fog texenv depth",
        };
        self.scanner.expect(".")?;
        let item = self.scanner.word();
        self.scanner.one_of(items)?;
        Ok(match item {
            "material" => Parameter::Material { face: self.face(), property: self.property(MATERIAL_PARTS)? },
            "light" => Parameter::Light(self.scanner.index(LIGHTS)?, self.light_part()?),
            "lightmodel" if self.scanner.optional_member("ambient").is_some() => Parameter::SceneAmbient,
            "lightmodel" => {
                let face = self.face();
                self.scanner.member("scenecolor").map(|_| Parameter::SceneColor { face })?
            }
            "lightprod" => Parameter::LightProduct {
                light: self.scanner.index(LIGHTS)?,
                face: self.face(),
                property: self.property("ambient diffuse specular")?,
            },
            "fog" if self.scanner.member("color params")? == 0 => Parameter::FogColor,
            "fog" => Parameter::FogTerms,
            "texgen" => Parameter::GenerationPlane {
                unit: self.unit()?,
                is_eye: self.scanner.member("eye object")? == 0,
                coord: self.scanner.member("s t r q")?,
            },
            "clip" => {
                let plane = self.scanner.index(CLIP_PLANES)?;
                self.scanner.member("plane").map(|_| Parameter::ClipPlane(plane))?
            }
            "point" if self.scanner.member("size attenuation")? == 0 => Parameter::PointSize,
            "point" => Parameter::PointAttenuation,
            "texenv" => {
                let unit = self.unit()?;
                self.scanner.member("color").map(|_| Parameter::EnvironmentColor(unit))?
            }
            _ => self.scanner.member("range").map(|_| Parameter::DepthRange)?,
        })
    }

    fn property(&mut self, names: &str) -> Result<Property> {
        Ok(PROPERTIES[usize::from(self.scanner.member(names)?)])
    }

    fn light_part(&mut self) -> Result<LightPart> {
        Ok(match self.scanner.member("ambient diffuse specular position attenuation half spot")? {
            color @ 0..3 => LightPart::Color(PROPERTIES[usize::from(color)]),
            3 => LightPart::Position,
            4 => LightPart::Attenuation,
            5 => LightPart::Half,
            _ => self.scanner.member("direction").map(|_| LightPart::Spot)?,
        })
    }
}
