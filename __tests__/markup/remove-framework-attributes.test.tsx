/** @jest-environment jsdom */
import { removeFrameworkAttributes } from '../../src';
import { expectMasked } from '../support/markup';

test('removeFrameworkAttributes removes scoping and anchors, and keeps state', () => {
  expectMasked(
    '<p data-v-7ba5bd90 data-v-model="a" _ngcontent-ng-c12 _nghost-abc class="ng-tns-c1-0 ng-star-inserted ng-invalid a">' +
      '<!--v-if--><!----><!--container--><!--bindings={\n}--><!--note--><b class="ng-star-inserted"></b></p>',
    '<p data-v-model="a" class="ng-invalid a"><!--note--><b></b></p>',
    removeFrameworkAttributes(),
  );
});
