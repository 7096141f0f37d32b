//! A compiled harness with its buffers.

use std::time::Duration;

use wgpu::BufferUsages as Usage;

use super::Device;
use crate::Error;

pub(crate) const WORKGROUP_SIZE: usize = 64;

/// What an output word holds until the shader writes it. As a float it is a NaN that no arithmetic makes.
pub(crate) const SENTINEL: u32 = 0x7fc5_a5a5;

/// Runs one shader on any number of cases up to its capacity.
pub(crate) struct Kernel<'a> {
    gpu: &'a Device,
    pipeline: wgpu::ComputePipeline,
    bind_group: wgpu::BindGroup,
    inputs: wgpu::Buffer,
    outputs: wgpu::Buffer,
    readback: wgpu::Buffer,
    input_words: usize,
    output_words: usize,
}

impl<'a> Kernel<'a> {
    /// `words` are the input and output words of one case.
    pub(crate) async fn new(
        gpu: &'a Device,
        label: &str,
        shader: &str,
        [input_words, output_words]: [usize; 2],
        capacity: usize,
    ) -> Result<Self, Error> {
        let pipeline = gpu.compute_pipeline(label, shader, "check_main").await?;
        gpu.attempt(|device| {
            let inputs = buffer(
                device,
                1 + capacity * input_words,
                Usage::STORAGE | Usage::UNIFORM | Usage::COPY_DST,
            );
            let outputs = buffer(
                device,
                capacity * output_words,
                Usage::STORAGE | Usage::COPY_DST | Usage::COPY_SRC,
            );
            let readback = buffer(
                device,
                capacity * output_words,
                Usage::MAP_READ | Usage::COPY_DST,
            );
            let bind_group = device.create_bind_group(&wgpu::BindGroupDescriptor {
                label: Some(label),
                layout: &pipeline.get_bind_group_layout(0),
                entries: &[
                    wgpu::BindGroupEntry {
                        binding: 0,
                        resource: inputs.as_entire_binding(),
                    },
                    wgpu::BindGroupEntry {
                        binding: 1,
                        resource: outputs.as_entire_binding(),
                    },
                ],
            });
            Self {
                gpu,
                pipeline,
                bind_group,
                inputs,
                outputs,
                readback,
                input_words,
                output_words,
            }
        })
        .await
    }

    /// Fills the outputs with the sentinel, and then does a [`round_trip`](Self::round_trip).
    pub(crate) async fn run(&self, inputs: &[u32]) -> Result<Vec<u32>, Error> {
        let sentinels = vec![SENTINEL; inputs.len() / self.input_words * self.output_words];
        self.gpu
            .attempt(|_| {
                self.gpu
                    .queue
                    .write_buffer(&self.outputs, 0, bytemuck::cast_slice(&sentinels))
            })
            .await?;
        self.round_trip(inputs).await
    }

    /// Uploads the cases, runs them and downloads the results.
    pub(crate) async fn round_trip(&self, inputs: &[u32]) -> Result<Vec<u32>, Error> {
        let cases = inputs.len() / self.input_words;
        let words = cases * self.output_words;
        let record = |encoder: &mut wgpu::CommandEncoder| {
            self.gpu
                .queue
                .write_buffer(&self.inputs, 0, bytemuck::bytes_of(&(cases as u32)));
            self.gpu
                .queue
                .write_buffer(&self.inputs, 4, bytemuck::cast_slice(inputs));
            self.dispatch(encoder, cases, None);
            encoder.copy_buffer_to_buffer(&self.outputs, 0, &self.readback, 0, words as u64 * 4);
        };
        self.gpu.submit(record).await?;
        self.gpu.read(&self.readback, words).await
    }

    /// Runs the cases already uploaded, and waits for them.
    pub(crate) async fn rerun(&self, cases: usize) -> Result<(), Error> {
        self.gpu
            .submit(|encoder| self.dispatch(encoder, cases, None))
            .await?;
        self.gpu.finish().await
    }

    /// As [`rerun`](Self::rerun), timed by the device, which must have timestamp queries.
    pub(crate) async fn rerun_with_timestamps(&self, cases: usize) -> Result<Duration, Error> {
        let (queries, resolved, readback) = self
            .gpu
            .attempt(|device| {
                let descriptor = wgpu::QuerySetDescriptor {
                    label: None,
                    ty: wgpu::QueryType::Timestamp,
                    count: 2,
                };
                let resolved = buffer(device, 4, Usage::QUERY_RESOLVE | Usage::COPY_SRC);
                (
                    device.create_query_set(&descriptor),
                    resolved,
                    buffer(device, 4, Usage::MAP_READ | Usage::COPY_DST),
                )
            })
            .await?;
        let record = |encoder: &mut wgpu::CommandEncoder| {
            self.dispatch(encoder, cases, Some(&queries));
            encoder.resolve_query_set(&queries, 0..2, &resolved, 0);
            encoder.copy_buffer_to_buffer(&resolved, 0, &readback, 0, 16);
        };
        self.gpu.submit(record).await?;
        let ticks: Vec<u64> = bytemuck::pod_collect_to_vec(&self.gpu.read(&readback, 4).await?);
        let nanoseconds = ticks[1].saturating_sub(ticks[0]) as f64
            * f64::from(self.gpu.queue.get_timestamp_period());
        Ok(Duration::from_nanos(nanoseconds as u64))
    }

    fn dispatch(
        &self,
        encoder: &mut wgpu::CommandEncoder,
        cases: usize,
        queries: Option<&wgpu::QuerySet>,
    ) {
        let timestamp_writes = queries.map(|query_set| wgpu::ComputePassTimestampWrites {
            query_set,
            beginning_of_pass_write_index: Some(0),
            end_of_pass_write_index: Some(1),
        });
        let mut pass = encoder.begin_compute_pass(&wgpu::ComputePassDescriptor {
            label: None,
            timestamp_writes,
        });
        pass.set_pipeline(&self.pipeline);
        pass.set_bind_group(0, &self.bind_group, &[]);
        pass.dispatch_workgroups(cases.div_ceil(WORKGROUP_SIZE) as u32, 1, 1);
    }
}

fn buffer(device: &wgpu::Device, words: usize, usage: Usage) -> wgpu::Buffer {
    let size = words as u64 * 4;
    device.create_buffer(&wgpu::BufferDescriptor {
        label: None,
        size,
        usage,
        mapped_at_creation: false,
    })
}
