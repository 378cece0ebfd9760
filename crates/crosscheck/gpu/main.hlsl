// Makes main.glsl HLSL, whose matrices are indexed by row first.
#define COLUMNS(m) transpose(m)
#define MAIN [numthreads(64, 1, 1)] void main(uint3 id : SV_DispatchThreadID)
#define INDEX id.x
#define vec2 float2
#define vec3 float3
#define vec4 float4
#define mat2 float2x2
#define mat3 float3x3
[[vk::binding(0)]] StructuredBuffer<float> numbers;
[[vk::binding(1)]] RWStructuredBuffer<float> answers;
static uint next;
