/** A three.js view of a geometry term. There is one, since a browser allows few WebGL contexts. */
import type { Node } from '@mathbus/core';
import { threeAdapter } from '@mathbus/geometry/three';
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { element } from '../page/dom.js';

const HINT = 'Drag or use the arrow keys to turn it';
const RAMP = ['#4346c4', '#2f8fc9', '#35c2a5', '#f3d27a'].map((colour) => new THREE.Color(colour));
const STEP = Math.PI / 18;
/** How each key changes the camera's longitude, its angle from above, and its distance. */
const KEYS = new Map<string, [number, number, number]>([
  ['ArrowLeft', [STEP, 0, 1]],
  ['ArrowRight', [-STEP, 0, 1]],
  ['ArrowUp', [0, STEP, 1]],
  ['ArrowDown', [0, -STEP, 1]],
  ['+', [0, 0, 0.9]],
  ['=', [0, 0, 0.9]],
  ['-', [0, 0, 1.1]],
]);

const adapter = threeAdapter(THREE, { lossy: true });
const renderer = new THREE.WebGLRenderer({ antialias: true, alpha: true });
const canvas = renderer.domElement;
const hint = element('p', {}, HINT);
const frame = element('div', { class: 'turntable' }, canvas, hint);
const camera = new THREE.PerspectiveCamera(30, 1, 0.05, 50);
const lamp = new THREE.DirectionalLight('white', 1.9);
const scene = new THREE.Scene().add(camera.add(lamp), new THREE.HemisphereLight('white', '#667', 1.3));
const controls = new OrbitControls(camera, canvas);
let shown: THREE.Mesh | THREE.Line | THREE.Points | undefined;

const render = (): void => renderer.render(scene, camera);

lamp.position.set(-2, 3, 1);
Object.assign(controls, { enablePan: false, enableZoom: false, minDistance: 1, maxDistance: 10 });
controls.addEventListener('change', render);
canvas.tabIndex = 0;
canvas.role = 'img';
// The page still scrolls under a finger, and under the wheel until the view is chosen.
canvas.style.touchAction = 'pan-y';
canvas.addEventListener('focus', () => (controls.enableZoom = true));
canvas.addEventListener('blur', () => (controls.enableZoom = false));
canvas.addEventListener('keydown', (event) => {
  const change = KEYS.get(event.key);
  if (!change || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  const { radius, phi, theta } = new THREE.Spherical().setFromVector3(camera.position);
  camera.position.setFromSpherical(
    new THREE.Spherical(radius * change[2], phi + change[1], theta + change[0]).makeSafe(),
  );
  controls.update();
});
new ResizeObserver(() => {
  const { clientWidth: width, clientHeight: height } = frame;
  if (width === 0 || height === 0) return;
  renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
  renderer.setSize(width, height, false);
  camera.aspect = width / height;
  camera.zoom = Math.min(1, camera.aspect / 1.25);
  camera.updateProjectionMatrix();
  render();
}).observe(frame);

function colourByHeight(geometry: THREE.BufferGeometry): void {
  const positions = geometry.getAttribute('position');
  const { min, max } = geometry.boundingBox!;
  const colours = new Float32Array(3 * positions.count);
  const colour = new THREE.Color();
  for (let i = 0; i < positions.count; i++) {
    const level = ((positions.getY(i) - min.y) / (max.y - min.y) || 0) * (RAMP.length - 1);
    const band = Math.min(Math.floor(level), RAMP.length - 2);
    colour.lerpColors(RAMP[band]!, RAMP[band + 1]!, level - band).toArray(colours, 3 * i);
  }
  geometry.setAttribute('color', new THREE.BufferAttribute(colours, 3));
}

function objectOf(geometry: THREE.BufferGeometry, isSmooth: boolean): NonNullable<typeof shown> {
  const primitive = adapter.primitiveOf(geometry);
  const vertexColors = true;
  if (primitive === 'Points')
    return new THREE.Points(geometry, new THREE.PointsMaterial({ vertexColors, size: 0.03 }));
  if (primitive !== 'Mesh')
    return new THREE[primitive](geometry, new THREE.LineBasicMaterial({ vertexColors }));
  if (isSmooth) geometry.computeVertexNormals();
  const look = {
    vertexColors,
    side: THREE.DoubleSide,
    flatShading: !isSmooth,
    shininess: 45,
    specular: '#333',
  };
  return new THREE.Mesh(geometry, new THREE.MeshPhongMaterial(look));
}

/** Puts a term in the view, and gives the view's element. */
export function showSolid(term: Node, name: string): HTMLElement {
  const geometry = adapter.fromTerm(term);
  if (!geometry.getAttribute('position').array.every(Number.isFinite)) {
    return element('p', { class: 'note' }, 'The coordinates are too large for the 3D view.');
  }
  const isSampled = term.findAttribute('sample.kind') !== undefined;
  // Graphs and STL files stand on their z axis, and three.js on its y axis.
  if (isSampled || /\.stl$/i.test(name)) geometry.rotateX(-Math.PI / 2);
  geometry.center();
  const size = geometry.boundingBox!.getSize(new THREE.Vector3());
  const isSquashed = isSampled && size.y > Math.max(size.x, size.z);
  if (isSquashed) geometry.scale(1, (0.7 * Math.max(size.x, size.z)) / size.y, 1);
  if (!geometry.hasAttribute('color')) colourByHeight(geometry);
  geometry.computeBoundingSphere();

  shown?.removeFromParent().geometry.dispose();
  (shown?.material as THREE.Material | undefined)?.dispose();
  shown = objectOf(geometry, isSampled);
  shown.scale.setScalar(1 / (geometry.boundingSphere!.radius || 1));
  scene.add(shown);
  // Seen from above, the near corner of a graph reaches lowest.
  shown.position.y = isSampled ? 0.17 : 0;
  if (isSampled) camera.position.setFromSphericalCoords(3.45, 1.05, 0.6);
  else camera.position.setFromSphericalCoords(4.1, 1.3, 0.35);
  controls.update();
  canvas.ariaLabel = `${name}. ${HINT}.`;
  hint.textContent = isSquashed ? `${HINT}. Heights are scaled to fit.` : HINT;
  render();
  return frame;
}
