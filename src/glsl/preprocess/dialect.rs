//! The directives that choose the language: `#version`, `#extension` and `#pragma`.

use super::lexer::{Lexeme, Text};
use super::{Preprocessor, warn};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::{Extensions, Language, Stage, Support};

const DESKTOP_VERSIONS: &[u16] = &[110, 120, 130, 140, 150, 330];
const ES_VERSIONS: &[u16] = &[100, 300];

/// The extensions that the language has, each with its name in shaders.
fn available(language: Language, support: Support) -> impl Iterator<Item = (String, Extensions)> {
    let is_available = move |&(name, flag): &(&str, Extensions)| match flag {
        _ if name.starts_with("OES") || flag == Extensions::EXT_frag_depth => language.version == 100,
        Extensions::ARB_compatibility => support.compatibility && !language.is_es,
        _ => !language.is_es,
    };
    Extensions::all().iter_names().filter(is_available).map(|(name, flag)| (format!("GL_{name}"), flag))
}

/// What `#version` asks for, if the context has it.
pub fn language(at: Location, words: &[Lexeme], stage: Stage, support: Support) -> Result<Language> {
    let malformed = || at.error("#version takes a number and at most a profile");
    let [Lexeme { text: Text::Number(number), .. }, profile @ ..] = words else { return Err(malformed()) };
    let version: u16 = number.parse().ok().filter(|_| !number.starts_with('0')).ok_or_else(malformed)?;
    let profile = match profile {
        [] => "",
        [profile] => profile.word().ok_or_else(malformed)?,
        _ => return Err(malformed()),
    };
    match (version, profile) {
        (_, "") | (300.., "es") | (150.., "core") => {}
        (150.., "compatibility") if support.compatibility => {}
        _ => return Err(at.error(format!("GLSL {version} has no profile called {profile} here"))),
    }
    checked(at, version, profile, stage, support)
}

/// The language of a shader with no `#version`.
pub fn default_language(stage: Stage, support: Support) -> Result<Language> {
    checked(Location::START, if support.is_es { 100 } else { 110 }, "", stage, support)
}

fn checked(at: Location, version: u16, profile: &str, stage: Stage, support: Support) -> Result<Language> {
    let is_es = version == 100 || profile == "es";
    let desktop = DESKTOP_VERSIONS.iter().filter(|&&known| known <= support.desktop).map(|&known| (known, false));
    let supported = desktop.chain(ES_VERSIONS.iter().filter(|&&known| known <= support.es).map(|&known| (known, true)));
    if !supported.clone().any(|known| known == (version, is_es)) {
        let name =
            |(version, is_es)| format!("{}{}.{:02}", if is_es { "ES " } else { "" }, version / 100, version % 100);
        let all = supported.map(name).collect::<Vec<_>>().join(", ");
        return Err(at.error(format!("GLSL {} is not supported; this context has {all}", name((version, is_es)))));
    }
    let compatibility =
        !is_es && (version < 140 || (version == 140 && support.compatibility)) || profile == "compatibility";
    // Its specification has this extension enabled from the start.
    let extensions = if is_es { Extensions::empty() } else { Extensions::ARB_texture_rectangle };
    Ok(Language { stage, version, is_es, compatibility, extensions })
}

impl Preprocessor {
    pub(super) fn predefine_macros(&mut self) {
        let language = self.output.language;
        self.macros.predefine("__VERSION__", language.version);
        let has_profiles = language.since(150, Language::NEVER);
        let flags = [
            ("GL_ES", language.is_es),
            ("GL_FRAGMENT_PRECISION_HIGH", language.since(130, 100)),
            ("GL_core_profile", has_profiles),
            ("GL_compatibility_profile", has_profiles && language.compatibility),
        ];
        flags.into_iter().filter(|flag| flag.1).for_each(|(name, _)| self.macros.predefine(name, 1));
        available(language, self.support).for_each(|(name, _)| self.macros.predefine(&name, 1));
    }

    pub(super) fn extension(&mut self, at: Location, words: &[Lexeme]) -> Result {
        let malformed = || at.error("#extension takes a name, a colon, and require, enable, warn or disable");
        let [name, colon, behavior] = words else { return Err(malformed()) };
        let is_behavior = |word: &&str| colon.is(":") && ["require", "enable", "warn", "disable"].contains(word);
        let (name, behavior) = name.word().zip(behavior.word().filter(is_behavior)).ok_or_else(malformed)?;
        if !self.output.tokens.is_empty() {
            return Err(at.error("#extension must come before the shader's code"));
        }
        if name == "all" && matches!(behavior, "require" | "enable") {
            return Err(at.error(format!("all extensions can be set to warn or disable, not to {behavior}")));
        }
        let language = &mut self.output.language;
        let named = available(*language, self.support).filter(|(known, _)| name == "all" || known == name);
        let extensions: Extensions = named.map(|(_, flag)| flag).collect();
        language.extensions.set(extensions, behavior != "disable");
        language.compatibility |= name == "GL_ARB_compatibility" && language.has(Extensions::ARB_compatibility);
        match (extensions.is_empty(), behavior) {
            (true, "require") => return Err(at.error(format!("the extension {name} is not supported"))),
            (true, _) => warn(&mut self.output.warnings, at, &format!("the extension {name} is not supported")),
            (false, _) => {}
        }
        Ok(())
    }

    /// No pragma has an effect, but the known ones must stand where they are allowed.
    pub(super) fn pragma(&mut self, at: Location, words: &[Lexeme]) -> Result {
        let language = self.output.language;
        if matches!(words, [name, open, ..] if matches!(name.word(), Some("debug" | "optimize")) && open.is("(")) {
            self.expand_code()?;
            if self.braces > 0 {
                return Err(at.error("this pragma must stand outside functions"));
            }
        }
        let is_invariant_all =
            words.iter().map(|word| word.text.to_string()).eq(["STDGL", "invariant", "(", "all", ")"]);
        if is_invariant_all && language.stage == Stage::Fragment && language.since(Language::NEVER, 300) {
            return Err(at.error("a fragment shader cannot make all its outputs invariant"));
        }
        Ok(())
    }
}
