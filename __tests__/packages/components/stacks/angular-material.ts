import { angularStack } from '../support/angular';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { MatExpansionModule } from '@angular/material/expansion';
import { MatInputModule } from '@angular/material/input';
import { MatRadioModule } from '@angular/material/radio';
import { MatSelectModule } from '@angular/material/select';
import { MatSlideToggleModule } from '@angular/material/slide-toggle';
import { MatTabsModule } from '@angular/material/tabs';
import { MatTooltipModule } from '@angular/material/tooltip';

const props = '[title]="p.title" [style.color]="p.color"';
const field = (control) =>
  `<mat-form-field ${props}><mat-label>{{ p.text }}</mat-label>${control}<mat-hint>Hint</mat-hint></mat-form-field>`;

export default angularStack(
  'Angular, Angular Material',
  {
    input: field('<input matInput />'),
    select: field('<mat-select><mat-option>A</mat-option></mat-select>'),
    checkbox: `<mat-checkbox ${props} matTooltip="Tip">{{ p.text }}</mat-checkbox>`,
    radio: `<mat-radio-group ${props}><mat-radio-button>{{ p.text }}</mat-radio-button></mat-radio-group>`,
    toggle: `<mat-slide-toggle ${props}>{{ p.text }}</mat-slide-toggle>`,
    tabs: `<mat-tab-group ${props}><mat-tab [label]="p.text">A</mat-tab></mat-tab-group>`,
    panel: `<mat-expansion-panel ${props}><mat-expansion-panel-header>{{ p.text }}</mat-expansion-panel-header></mat-expansion-panel>`,
  },
  [
    MatCheckboxModule,
    MatExpansionModule,
    MatInputModule,
    MatRadioModule,
    MatSelectModule,
    MatSlideToggleModule,
    MatTabsModule,
    MatTooltipModule,
  ],
);
