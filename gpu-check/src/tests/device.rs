//! What happens when a device fails, and how the library's types sit in its buffers.

use std::ops::ControlFlow;
use std::time::Duration;

use isoquat_math::{Mat3, PaddedMat3, PaddedVec3, Vec3};
use pollster::block_on;

use crate::device::Kernel;
use crate::{Check, Gpu, Options, Progress, Report, Tolerance, Verdict, catalogue};

fn open() -> Gpu {
    block_on(Gpu::open(None)).unwrap()
}

fn doubling(source: &str) -> Check {
    Check::handwritten(
        "twice",
        source,
        |i| i.integer(-99, 99),
        |n| 2 * n,
        Tolerance::EXACT,
    )
}

/// Runs three checks, and calls `trouble` as the third begins.
fn interrupted(gpu: &Gpu, trouble: impl Fn() -> ControlFlow<()>) -> Report {
    let checks = &catalogue()[..3];
    let watch = |progress: Progress| {
        if progress.name == checks[2].name {
            trouble()
        } else {
            ControlFlow::Continue(())
        }
    };
    block_on(gpu.check_with_progress(
        checks,
        &Options {
            cases: 64,
            ..Options::default()
        },
        watch,
    ))
}

#[test]
fn only_the_mobile_limits_are_requested() {
    let limits = open().device.raw.limits();
    assert_eq!(
        (
            limits.max_compute_invocations_per_workgroup,
            limits.max_storage_buffers_per_shader_stage
        ),
        (128, 4)
    );
}

#[test]
fn a_shader_that_does_not_compile_gives_the_message_and_the_run_goes_on() {
    let checks = [
        "fn twice(n: i32) -> i32 { return n + missing; }",
        "fn twice(n: i32) -> i32 { return n + n; }",
    ];
    let report = block_on(open().check(&checks.map(doubling), &Options::default()));
    assert_eq!(
        report
            .rows
            .iter()
            .map(|row| row.verdict)
            .collect::<Vec<_>>(),
        [Verdict::Error, Verdict::Agrees]
    );
    assert!(report.rows[0].note.contains("missing"), "{report}");
    assert!(!report.agrees());
}

#[test]
fn one_wrong_integer_in_a_run_fails_it() {
    let check = doubling("fn twice(n: i32) -> i32 { return n + n + i32(n == -7); }");
    let report = block_on(open().check([&check], &Options::default()));
    let failure = &report.rows[0].failures[0];
    assert_eq!(
        [&failure.input, &failure.cpu, &failure.gpu],
        ["twice(-7)", "-14", "-13"]
    );
}

#[test]
fn a_lost_device_keeps_the_rows_so_far() {
    let gpu = open();
    let report = interrupted(&gpu, || {
        gpu.device.raw.destroy();
        ControlFlow::Continue(())
    });
    assert_eq!(report.rows.len(), 2, "{report}");
    assert!(
        report
            .stopped
            .as_ref()
            .unwrap()
            .contains("the device was lost"),
        "{report}"
    );
    assert!(!report.agrees());
}

#[test]
fn a_cancelled_run_keeps_the_rows_so_far() {
    let report = interrupted(&open(), || ControlFlow::Break(()));
    assert_eq!(report.rows.len(), 2);
    assert!(report.stopped.unwrap().ends_with("cancelled"));
}

#[test]
fn a_device_that_does_not_answer_ends_the_run() {
    // Mesa's OpenGL driver runs a dispatch inside the call that submits it, so only others can be late.
    let mut gpu = open();
    gpu.device.timeout = Duration::ZERO;
    let check = doubling(
        "fn twice(n: i32) -> i32 {
            var state = u32(n) | 1u;
            for (var i = 0; i < 60000; i++) { state = (state ^ (state >> 7u)) * 747796405u | 1u; }
            return n + n * i32(state & 1u);
        }",
    );
    let report = block_on(gpu.check([&check], &Options::default()));
    match &report.stopped {
        Some(why) => assert!(
            why.contains("did not answer") && !report.agrees(),
            "{report}"
        ),
        None => assert!(gpu.adapter().backend == "gl" && report.agrees(), "{report}"),
    }
    gpu.device
        .raw
        .poll(wgpu::PollType::wait_indefinitely())
        .unwrap();
}

#[test]
fn padded_vectors_and_matrices_make_a_round_trip_through_buffers() {
    #[derive(Clone, Copy, Debug, PartialEq, bytemuck::Pod, bytemuck::Zeroable)]
    #[repr(C)]
    struct Data {
        matrix: PaddedMat3,
        vectors: [PaddedVec3; 2],
    }

    let matrix = Mat3::from_cols_array(&[1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0]);
    let sent = Data {
        matrix: matrix.into(),
        vectors: [Vec3::new(1.0, 10.0, 100.0).into(), Vec3::Y.into()],
    };
    let expected = Data {
        matrix: Mat3::from_cols_array(&[1.0, 4.0, 7.0, 2.0, 5.0, 8.0, 3.0, 6.0, 9.0]).into(),
        vectors: [
            Vec3::new(741.0, 852.0, 963.0).into(),
            Vec3::new(4.0, 5.0, 6.0).into(),
        ],
    };
    let gpu = open();
    for address_space in ["uniform", "storage, read"] {
        let shader = format!(
            "struct Data {{ matrix: mat3x3f, vectors: array<vec3f, 2> }}
            struct Input {{ count: u32, data: Data }}
            @group(0) @binding(0) var<{address_space}> input: Input;
            @group(0) @binding(1) var<storage, read_write> output: Data;
            @compute @workgroup_size(1) fn check_main() {{
                let data = input.data;
                output = Data(transpose(data.matrix), array(data.matrix * data.vectors[0], data.matrix * data.vectors[1]));
            }}"
        );
        // The kernel puts its count in the first word, and `data` starts at the fourth after it.
        let words = [&[0; 3], bytemuck::cast_slice::<_, u32>(&[sent])].concat();
        let kernel = block_on(Kernel::new(
            &gpu.device,
            "padded",
            &shader,
            [words.len(), size_of::<Data>() / 4],
            1,
        ))
        .unwrap();
        let received = block_on(kernel.run(&words)).unwrap();
        assert_eq!(
            bytemuck::cast_slice::<_, Data>(&received),
            [expected],
            "{address_space}"
        );
    }
}
