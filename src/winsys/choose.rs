//! Selecting configs by an attribute list, which EGL and GLX do alike.

/// `EGL_DONT_CARE` and `GLX_DONT_CARE`.
pub const DONT_CARE: i32 = -1;

#[derive(Clone, Copy)]
pub enum Match {
    AtLeast,
    Exact,
    Mask,
    Ignored,
}

/// An attribute, how it is matched, and its default.
pub type Rule = (i32, Match, i32);

/// The rules, with the program's values in place of the defaults.
pub struct Criteria(Vec<Rule>);

impl Criteria {
    /// Attributes that have no rule are left out.
    pub fn new(rules: &[Rule], attributes: &[(i32, i32)]) -> Self {
        let mut criteria = Self(rules.to_vec());
        attributes.iter().for_each(|&(name, value)| criteria.set(name, value));
        criteria
    }

    pub fn set(&mut self, name: i32, value: i32) {
        self.0.iter_mut().filter(|rule| rule.0 == name).for_each(|rule| rule.2 = value);
    }

    pub fn wanted(&self, name: i32) -> i32 {
        self.0.iter().find(|rule| rule.0 == name).map_or(DONT_CARE, |rule| rule.2)
    }

    /// Whether a config with these attributes matches. A given `id_attribute` overrides all the others.
    pub fn accepts(&self, id_attribute: i32, attribute: impl Fn(i32) -> i32) -> bool {
        if self.wanted(id_attribute) != DONT_CARE {
            return attribute(id_attribute) == self.wanted(id_attribute);
        }
        self.0.iter().filter(|rule| rule.2 != DONT_CARE).all(|&(name, how, wanted)| match how {
            Match::AtLeast => attribute(name) >= wanted,
            Match::Exact => attribute(name) == wanted,
            Match::Mask => attribute(name) & wanted == wanted,
            Match::Ignored => true,
        })
    }

    /// The total size of those components that were asked for, by which configs are ranked.
    pub fn requested_bits(&self, names: [i32; 4], attribute: impl Fn(i32) -> i32) -> i32 {
        names.into_iter().filter(|&name| self.wanted(name) > 0).map(attribute).sum()
    }
}
