//! The directives that choose the language: `#version`, `#extension` and `#pragma`.

use super::lexer::{Lexeme, Text};
use super::{Preprocessor, warn};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::{Extensions, Language, Stage, Support};

const DESKTOP_VERSIONS: &[u16] = &[110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460];
const ES_VERSIONS: &[u16] = &[100, 300, 310, 320];

/// The extensions that a shader can ask for.
fn available(language: Language, support: Support) -> Extensions {
    support.extensions & Extensions::suiting(language)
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

impl Preprocessor<'_> {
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
        self.macros.predefine_extensions(available(language, self.support));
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
        let named = if name == "all" { Extensions::all() } else { Extensions::of_macro(name).with_implied() };
        let extensions = named & available(*language, self.support);
        let is_known = extensions.intersects(Extensions::of_macro(name)) || name == "all";
        let extensions = if is_known { extensions } else { Extensions::empty() };
        language.extensions.set(extensions, behavior != "disable");
        language.compatibility |= name == "GL_ARB_compatibility" && language.has(Extensions::ARB_compatibility);
        match (!is_known, behavior) {
            (true, "require") => return Err(at.error(format!("the extension {name} is not supported"))),
            (true, _) => warn(&mut self.output.warnings, at, &format!("the extension {name} is not supported")),
            (false, _) => {}
        }
        Ok(())
    }

    /// The known pragmas must stand where they are allowed.
    pub(super) fn pragma(&mut self, at: Location, words: &[Lexeme]) -> Result {
        let language = self.output.language;
        let words: Vec<String> = words.iter().map(|word| word.text.to_string()).collect();
        let words: Vec<&str> = words.iter().map(String::as_str).collect();
        if matches!(words[..], ["debug" | "optimize", "(", "on" | "off", ")"]) && !language.is_es {
            self.expand_code()?;
            if self.braces > 0 {
                return Err(at.error("this pragma must stand outside functions"));
            }
        }
        let is_invariant_all = words == ["STDGL", "invariant", "(", "all", ")"];
        if is_invariant_all && language.stage == Stage::Fragment && language.since(Language::NEVER, 300) {
            return Err(at.error("a fragment shader cannot make all its outputs invariant"));
        }
        self.output.is_all_invariant |= is_invariant_all;
        Ok(())
    }
}
