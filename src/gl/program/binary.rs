//! Program binaries. One holds what the program was linked from, and loading it compiles and links that again, so no
//! stored byte is ever trusted as code. `docs/programs.md` states the format.

use super::object::{Outcome, link};
use super::shader::Source;
use crate::gl::prelude::*;
use crate::glsl::spirv::{Module, Specialization};
use crate::glsl::{Library, LinkOptions, Stage};
use crate::sys::memory;
use std::sync::Arc;

/// "FRGL".
pub(super) const FORMAT: GLenum = 0x4652_474C;
const MAGIC: &[u8; 8] = b"ferrogl\0";
const VERSION: u32 = 1;
/// The magic, the version and the checksum.
const HEADER_BYTES: usize = MAGIC.len() + size_of::<u32>() + size_of::<u64>();
/// A generous estimate of what reading allocates for each byte.
const READING_BYTES: usize = 16;

/// All that a link depends on.
pub(super) struct Recipe {
    pub sources: Vec<Source>,
    pub options: LinkOptions,
}

/// FNV-1a.
fn checksum(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0xCBF2_9CE4_8422_2325, |hash, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3))
}

struct Writer<'a>(&'a mut dyn FnMut(&[u8]));

impl Writer<'_> {
    fn word(&mut self, word: u32) {
        self.0(&word.to_le_bytes());
    }

    fn bytes(&mut self, bytes: impl AsRef<[u8]>) {
        self.word(bytes.as_ref().len() as u32);
        self.0(bytes.as_ref());
    }

    fn list<T>(&mut self, items: &[T], write: impl Fn(&mut Self, &T)) {
        self.word(items.len() as u32);
        items.iter().for_each(|item| write(self, item));
    }
}

struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    fn word(&mut self) -> Option<u32> {
        Some(u32::from_le_bytes(self.0.split_off(..size_of::<u32>())?.try_into().ok()?))
    }

    fn bytes(&mut self) -> Option<&'a [u8]> {
        let len = self.word()? as usize;
        self.0.split_off(..len)
    }

    fn name(&mut self) -> Option<String> {
        String::from_utf8(self.bytes()?.to_vec()).ok()
    }

    fn list<T>(&mut self, read: impl Fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        (0..self.word()?).map(|_| read(self)).collect()
    }
}

impl Recipe {
    fn write(&self, is_es: bool, out: &mut Writer) {
        let Self { sources, options } = self;
        [is_es, options.separable, options.separate_feedback].into_iter().for_each(|flag| out.word(flag.into()));
        out.list(&options.attribute_locations, |out, (name, location)| {
            out.bytes(name);
            out.word(*location);
        });
        out.list(&options.output_locations, |out, (name, location, index)| {
            out.bytes(name);
            out.word(*location);
            out.word(*index);
        });
        out.list(&options.feedback_varyings, |out, name| out.bytes(name));
        out.list(sources, |out, source| {
            out.word(source.stage.to_gl());
            out.bytes(&*source.text);
            out.list(source.spirv.as_slice(), |out, spirv| {
                out.list(spirv.module.words(), |out, &word| out.word(word));
                out.bytes(&spirv.entry_point);
                out.list(&spirv.constants, |out, &(number, bits)| {
                    [number, bits].into_iter().for_each(|it| out.word(it))
                });
            });
        });
        if sources.iter().any(|source| !source.library.strings.is_empty()) {
            for Library { strings, search_paths } in sources.iter().map(|source| &source.library) {
                out.list(search_paths, |out, path| out.bytes(path));
                out.list(&Vec::from_iter(&**strings), |out, (location, text)| {
                    out.bytes(location);
                    out.bytes(&***text);
                });
            }
        }
    }

    fn read(is_es: bool, from: &mut Reader) -> Option<Self> {
        (from.word()? == u32::from(is_es)).then_some(())?;
        let options = LinkOptions {
            separable: from.word()? != 0,
            separate_feedback: from.word()? != 0,
            attribute_locations: from.list(|from| Some((from.name()?, from.word()?)))?,
            output_locations: from.list(|from| Some((from.name()?, from.word()?, from.word()?)))?,
            feedback_varyings: from.list(Reader::name)?,
        };
        let spirv = |from: &mut Reader| {
            Some(Specialization {
                module: Arc::new(Module::new(from.list(Reader::word)?)?),
                entry_point: from.bytes()?.to_vec(),
                constants: from.list(|from| Some((from.word()?, from.word()?)))?,
            })
        };
        let source = |from: &mut Reader| {
            Some(Source {
                stage: Stage::from_gl(from.word()?).ok()?,
                text: Arc::new(from.bytes()?.to_vec()),
                spirv: from.list(spirv)?.pop(),
                library: Library::default(),
            })
        };
        let mut sources = from.list(source)?;
        if !from.0.is_empty() {
            for Source { library, .. } in &mut sources {
                library.search_paths = from.list(Reader::name)?;
                let strings = from.list(|from| Some((from.name()?, Arc::new(from.bytes()?.to_vec()))))?;
                library.strings = Arc::new(strings.into_iter().collect());
            }
        }
        from.0.is_empty().then_some(Self { sources, options })
    }

    pub(super) fn binary_len(&self) -> usize {
        let mut len = HEADER_BYTES;
        self.write(false, &mut Writer(&mut |bytes| len += bytes.len()));
        len
    }
}

fn header(body: &[u8]) -> Vec<u8> {
    [&MAGIC[..], &VERSION.to_le_bytes(), &checksum(body).to_le_bytes()].concat()
}

impl Context {
    fn load(&self, binary: &[u8]) -> Outcome {
        let body = binary.split_at_checked(HEADER_BYTES).filter(|(given, body)| *given == header(body));
        let recipe = body.and_then(|(_, body)| Recipe::read(self.has(ES), &mut Reader(body)));
        let Recipe { sources, options } =
            recipe.ok_or("error: the binary is damaged, or of another version or API\n")?;
        let compiled = sources.into_iter().map(|source| source.compile(self.language_support()));
        link(compiled.collect::<std::result::Result<_, _>>()?, options)
    }

    #[doc(alias = "glGetProgramBinary")]
    pub fn get_program_binary(
        &mut self,
        name: u32,
        capacity: usize,
        length: Out<i32>,
        format: Out<GLenum>,
        binary: Out<u8>,
    ) -> Result {
        let executable = self.shared.glsl.program(name)?.lock().linked()?.clone();
        let len = executable.recipe().binary_len();
        require(len <= capacity, invalid_operation("the binary does not fit"))?;
        memory::admit(len)?;
        let mut body = Vec::with_capacity(len);
        executable.recipe().write(self.has(ES), &mut Writer(&mut |bytes| body.extend_from_slice(bytes)));
        binary.fill(header(&body).into_iter().chain(body));
        length.set(0, len as i32);
        format.set(0, FORMAT);
        Ok(())
    }

    #[doc(alias = "glProgramBinary")]
    pub fn program_binary(&mut self, name: u32, format: GLenum, binary: In<u8>, len: usize) -> Result {
        let program = self.program_to_link(name)?;
        if format != FORMAT {
            // Programs that cache binaries look at the link status to find that they must compile again.
            program.lock().install(Err("error: the binary has an unknown format\n".into()));
            return Err(invalid_enum("unknown binary format"));
        }
        let bytes = binary.iter(len)?;
        memory::admit(len * READING_BYTES)?;
        let outcome = self.load(&bytes.collect::<Vec<_>>());
        let mut program = program.lock();
        if let Ok(loaded) = outcome.as_ref().map(|executable| &executable.recipe().options) {
            (program.options.separable, program.options.separate_feedback) =
                (loaded.separable, loaded.separate_feedback);
        }
        program.install(outcome);
        Ok(())
    }
}
