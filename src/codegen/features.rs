//! Numbers the profiles, versions and advertised extensions, and finds which of them provide each command and enum.

use super::registry::{Feature, Registry};
use std::collections::{BTreeMap, BTreeSet};

const EXTENSIONS: &str = include_str!("../gl/feature/extensions.txt");
pub const COMPAT: usize = 0;

/// Positions in `gl::Features`.
pub type Set = BTreeSet<usize>;

pub struct Features<'a> {
    registry: &'a Registry,
    /// The Rust name of each position, with what the registry says of it.
    all: Vec<(String, Option<&'a Feature>)>,
    first_extension: usize,
}

/// Each extension, with the contexts that advertise it.
fn extensions() -> Vec<(&'static str, String)> {
    let sections = EXTENSIONS.split("\n[").skip(1).map(|section| section.split_once(']').expect("a title ends"));
    let mut rows: Vec<_> = sections
        .flat_map(|(contexts, names)| names.split_whitespace().map(move |name| (name, contexts.to_owned())))
        .collect();
    rows.sort_by_key(|(name, _)| name.to_lowercase());
    rows.dedup_by(|later, first| {
        let is_same = later.0 == first.0;
        if is_same {
            first.1 += &format!(" {}", later.1);
        }
        is_same
    });
    rows
}

fn version_name(feature: &Feature) -> Option<String> {
    let digits = Some(feature.version.replace('.', "")).filter(|digits| !digits.is_empty())?;
    match feature.apis[0].as_str() {
        "gl" => Some(format!("GL{digits}")),
        "gles1" => Some("ES11".into()),
        "gles2" => Some(format!("ES{digits}")),
        _ => None,
    }
}

impl<'a> Features<'a> {
    pub fn new(registry: &'a Registry) -> Self {
        let mut all = vec![("COMPAT".into(), None), ("CORE".into(), None)];
        all.extend(registry.features.iter().filter_map(|feature| Some((version_name(feature)?, Some(feature)))));
        let first_extension = all.len();
        let find = |name: &str| registry.features.iter().find(|feature| feature.name[3..] == *name);
        all.extend(extensions().into_iter().map(|(name, _)| (name.into(), find(name))));
        Self { registry, all, first_extension }
    }

    pub fn position(&self, name: &str) -> usize {
        self.all.iter().position(|(known, _)| known == name).expect("the feature exists")
    }

    /// The features that provide each key, for those members of features to which `key_of` gives one.
    pub fn providers<K: Ord>(&self, key_of: impl Fn(&'a str) -> Option<K>) -> BTreeMap<K, Set> {
        let mut providers: BTreeMap<K, Set> = BTreeMap::new();
        let features = self.all.iter().enumerate().filter_map(|(bit, (_, feature))| Some((bit, (*feature)?)));
        let removed: BTreeSet<&str> =
            features.clone().flat_map(|(_, feature)| &feature.removed).map(String::as_str).collect();
        let removed_keys: BTreeSet<K> = removed.iter().filter_map(|name| key_of(name)).collect();
        for (bit, feature) in features {
            let is_for = |api: &str| feature.apis.iter().any(|supported| supported == api);
            let is_before_core = is_for("gl") && !is_for("glcore") && feature.version.as_str() < "3.2";
            for (name, _) in &feature.members {
                let Some(key) = key_of(name) else { continue };
                let is_removed = match feature.version.is_empty() {
                    true => removed_keys.contains(&key) && !is_for("gles2") && !is_for("gles1"),
                    false => removed.contains(name.as_str()),
                };
                let is_compat_only = is_before_core && is_removed || feature.compatibility_only.contains(name);
                providers.entry(key).or_default().insert(if is_compat_only { COMPAT } else { bit });
            }
        }
        providers
    }

    pub fn literal(&self, set: impl IntoIterator<Item = usize>) -> String {
        let mut words = vec![0u64; self.all.len().div_ceil(64)];
        set.into_iter().for_each(|bit| words[bit / 64] |= 1 << (bit % 64));
        format!("Features({words:?})")
    }

    pub fn names(&self) -> String {
        let constant = |(bit, (name, _)): (usize, &(String, _))| {
            format!("pub const {name}: Features = {};\n", self.literal([bit]))
        };
        self.all.iter().enumerate().map(constant).collect()
    }

    pub fn tables(&self) -> String {
        let extensions = extensions();
        let names: String = extensions.iter().map(|(name, _)| format!("GL_{name}\\0")).collect();
        let mut text = format!(
            "const FEATURE_WORDS: usize = {};\nconst FIRST_EXTENSION: usize = {};\n\
             static EXTENSION_NAMES: &[u8] = b\"{names}\";\n",
            self.all.len().div_ceil(64),
            self.first_extension,
        );
        for context in ["compat", "core", "es", "es1"] {
            let rows = extensions.iter().zip(self.first_extension..);
            let bits = rows.filter(|((_, contexts), _)| contexts.split(' ').any(|word| word == context));
            let set = self.literal(bits.map(|(_, bit)| bit));
            text += &format!("const {}_EXTENSIONS: Features = {set};\n", context.to_uppercase());
        }
        for (table, api) in [("DESKTOP", "gl"), ("ES", "gles2")] {
            let row = |(name, feature): &(String, Option<&Feature>)| {
                let version = feature.filter(|feature| feature.apis[0] == api)?.version.replace('.', ", ");
                Some(format!("(Version({version}), {name}),"))
            };
            let rows: String = self.all[..self.first_extension].iter().filter_map(row).collect();
            text += &format!("const {table}_VERSIONS: &[(Version, Features)] = &[{rows}];\n");
        }
        text + &self.enum_table()
    }

    /// For each value that some feature defines, its name in the earliest such feature.
    pub fn enum_names(&self) -> String {
        let members = self.all.iter().filter_map(|(_, feature)| *feature).flat_map(|feature| &feature.members);
        let named = members.rev().filter(|(name, _)| !name.split('_').any(|word| word == "BIT"));
        let names: BTreeMap<u32, &str> =
            named.filter_map(|(name, _)| Some((self.registry.number(name)?, name.strip_prefix("GL_")?))).collect();
        format!(
            "static NAMED_VALUES: &[u32] = &{:?};\nstatic ENUM_NAMES: &str = {:?};\n",
            Vec::from_iter(names.keys()),
            Vec::from_iter(names.values().copied()).join(" "),
        )
    }

    /// Values in order, each with the index of its set of providers.
    fn enum_table(&self) -> String {
        let providers = self.providers(|name| self.registry.number(name));
        let sets = Vec::from_iter(BTreeSet::from_iter(providers.values()));
        let row = |(value, set): (&u32, &Set)| format!("({value}, {}),", sets.partition_point(|other| *other < set));
        let rows: String = providers.iter().map(row).collect();
        let sets: String = sets.iter().map(|set| self.literal(set.iter().copied()) + ",").collect();
        format!("static ENUMS: &[(u32, u16)] = &[{rows}];\nstatic PROVIDERS: &[Features] = &[{sets}];\n")
    }
}
