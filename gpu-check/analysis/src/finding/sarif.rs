//! Findings as SARIF 2.1.0, which code hosts and editors show beside the source.

use std::collections::HashMap;
use std::path::Path;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::{Finding, Report, baseline};
use crate::error::Error;
use crate::source::Place;

const RULES: [[&str; 2]; 7] = [
    [
        "zero",
        "An operation is undefined at zero, and can be given it",
    ],
    [
        "out-of-domain",
        "An argument can be outside the domain of its function",
    ],
    ["overflow", "A value can be too large for its float type"],
    ["endless-loop", "A loop cannot end"],
    [
        "not-finite",
        "Bits can be read as a float that is not finite",
    ],
    [
        "conversion",
        "A float can be outside the range of its integer",
    ],
    ["precision", "A result can be far from the exact one"],
];

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'/')
    .remove(b'.')
    .remove(b'-')
    .remove(b'_')
    .remove(b'~');

/// A path under the working folder is relative to it, since that is how a host finds it in the repository.
fn uri(file: &str) -> String {
    let (path, here) = (Path::new(file), std::env::current_dir().unwrap_or_default());
    let path = path
        .strip_prefix(&here)
        .or(path.strip_prefix("."))
        .unwrap_or(path);
    let text = path
        .to_string_lossy()
        .replace(std::path::MAIN_SEPARATOR, "/");
    let escaped = utf8_percent_encode(&text, ESCAPED).to_string();
    match path.is_absolute() {
        true => format!(
            "file:///{}",
            escaped.trim_start_matches('/').replacen("%3A", ":", 1)
        ),
        false => escaped,
    }
}

fn location(place: &Place) -> Value {
    json!({ "physicalLocation": {
        "artifactLocation": { "uri": uri(&place.file) },
        "region": {
            "startLine": place.line.max(1),
            "startColumn": place.column.max(1),
            "endColumn": place.column.max(1) + place.length,
            "snippet": { "text": place.split()[1] },
        },
    } })
}

/// Square brackets would make a link of the shader's own text.
fn message<'a>(lines: impl IntoIterator<Item = &'a String>) -> Value {
    let lines = lines.into_iter().filter(|line| !line.is_empty());
    let text = Vec::from_iter(lines.map(String::as_str)).join("\n");
    json!({ "text": text.replace("](", "\\](") })
}

/// `twins` counts the findings so far with each identity.
fn result(finding: &Finding, twins: &mut HashMap<String, usize>) -> Value {
    let identity = format!("{}:{}", finding.function, baseline::code(&finding.place));
    let twin = twins
        .entry(finding.place.file.clone() + &identity)
        .or_default();
    *twin += 1;
    let calls = finding
        .calls
        .iter()
        .enumerate()
        .map(|(index, (caller, place))| {
            let mut call = location(place);
            (call["id"], call["message"]) =
                (index.into(), message([&format!("called from `{caller}`")]));
            call
        });
    let suppressions = finding.accepted.iter().map(|reason| {
        json!({ "kind": if reason == baseline::REASON { "external" } else { "inSource" }, "justification": reason })
    });
    json!({
        "ruleId": finding.rule,
        "level": finding.level,
        "message": message([&finding.message, &finding.label].into_iter().chain(&finding.details())),
        "locations": [location(&finding.place)],
        "relatedLocations": Value::from_iter(calls),
        "partialFingerprints": { "code/v1": format!("{identity}:{twin}") },
        "suppressions": Value::from_iter(suppressions),
    })
}

fn notification(error: &Error) -> Value {
    json!({
        "level": "error",
        "message": message([&error.message].into_iter().chain(&error.notes)),
        "locations": Value::from_iter(error.place.as_deref().map(location)),
    })
}

impl Report {
    /// The report as SARIF 2.1.0. Accepted findings are in it as suppressed ones, and what could not be checked as
    /// notifications.
    pub fn to_sarif(&self) -> String {
        let rules =
            RULES.map(|[id, text]| json!({ "id": id, "shortDescription": { "text": text } }));
        let twins = &mut HashMap::new();
        let assumed = self
            .assumptions
            .iter()
            .map(|line| json!({ "level": "note", "message": message([line]) }));
        let log = json!({
            "$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
            "version": "2.1.0",
            "runs": [{
                "tool": { "driver": { "name": env!("CARGO_PKG_NAME"), "version": env!("CARGO_PKG_VERSION"), "rules": rules } },
                "invocations": [{
                    "executionSuccessful": self.unchecked.is_empty(),
                    "toolExecutionNotifications": Value::from_iter(self.unchecked.iter().map(notification).chain(assumed)),
                }],
                "columnKind": "unicodeCodePoints",
                "results": Value::from_iter(self.findings.iter().map(|finding| result(finding, twins))),
            }],
        });
        format!("{log:#}\n")
    }
}
