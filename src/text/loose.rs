//! Text in a TOML file, where a person may well have left out the quotation marks.

use serde::{Deserialize, Deserializer, de::Error};
use toml::{Value, value::Datetime};

/// A string; or a date, a time or a number, as it was written.
pub struct Loose(pub String);

impl<'de> Deserialize<'de> for Loose {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Value::deserialize(deserializer)? {
            Value::String(text) => Ok(Self(text)),
            Value::Datetime(Datetime { offset: Some(_), .. }) => {
                Err(D::Error::custom("a time here is the place's own, and has no Z or offset"))
            }
            Value::Datetime(own) => Ok(Self(own.to_string().replace('T', " "))),
            number @ (Value::Integer(_) | Value::Float(_)) => Ok(Self(number.to_string())),
            other => Err(D::Error::custom(format!("text is expected here, and this is of type {}", other.type_str()))),
        }
    }
}

pub fn loose<'de, D: Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
    Ok(Loose::deserialize(deserializer)?.0)
}

/// A table of such values.
pub fn loose_map<'de, D: Deserializer<'de>, K: Deserialize<'de> + Ord>(
    deserializer: D,
) -> Result<std::collections::BTreeMap<K, String>, D::Error> {
    let map = std::collections::BTreeMap::<K, Loose>::deserialize(deserializer)?;
    Ok(map.into_iter().map(|(key, own)| (key, own.0)).collect())
}
