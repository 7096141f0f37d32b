//! A report is refused with a reason, or survives a round trip and stays text in every output.
#![no_main]

use isoquat_fuzz::assert_printable;
use isoquat_gpu_check::{Comparison, Report};
use quick_xml::Reader;
use quick_xml::events::Event;

/// Every string of the seed holds this, and no output has such a tag of its own.
const TAG: &str = "<fuzz";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| match Report::from_json(bytes) {
    Ok(report) => check(&report),
    Err(error) => assert_printable(&error.to_string()),
});

fn check(report: &Report) {
    let json = report.to_json();
    assert_eq!(&Report::from_json(json.as_bytes()).unwrap(), report);

    assert_printable(&report.to_string());
    assert!(
        !report.to_html().contains(TAG),
        "text became a tag in the page"
    );

    let junit = report.to_junit();
    assert_printable(&junit);
    assert!(!junit.contains(TAG), "text became a tag in the JUnit file");
    let (mut reader, mut cases) = (Reader::from_str(&junit), 0);
    loop {
        match reader.read_event().expect("the JUnit file is well formed") {
            Event::Start(tag) | Event::Empty(tag) => {
                cases += usize::from(tag.name().as_ref() == "testcase")
            }
            Event::Eof => break,
            _ => {}
        }
    }
    assert!(cases >= report.rows.len(), "the JUnit file lacks a row");

    let comparison = Comparison::new(&[("before", report), ("after", report)]);
    assert_printable(&comparison.to_string());
    assert_eq!(
        comparison.regressions(),
        [""; 0],
        "a report is worse than itself"
    );
}
