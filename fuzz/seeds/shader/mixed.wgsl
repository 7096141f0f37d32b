struct Light { place: vec3f, reach: f32 }
// @range(lights.reach, 0.5, 9.0)
@group(0) @binding(0) var<storage, read_write> lights: array<Light>;
@group(0) @binding(1) var image: texture_2d<f32>;
override gain = 2.0;

fn bump(p: ptr<function, f32>) { *p += 0.5; }

// @unit(n)
// @range(x, 0.0, 1.0)
fn shade(n: vec3f, x: f32, i: u32) -> vec2f {
    var a = array(x, 1.0, n.y);
    var t = 0.25;
    for (var k = 0u; k < 3u && t < 2.0; k++) { bump(&t); a[k] *= t; }
    switch i { case 0u, 1u { t = pow(x, 2.0); } default { t = sqrt(abs(a[i % 3u])); } }
    return vec2(select(0.0, 1.0 / x, x > 0.1), mix(t, fract(t * gain), dot(n, n)));
}

@compute @workgroup_size(1) fn main(@builtin(global_invocation_id) id: vec3u) {
    lights[id.x].place = textureLoad(image, id.xy, 0).xyz / lights[id.y].reach; // @allow(seed)
}
