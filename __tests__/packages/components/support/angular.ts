import '@angular/compiler';
import { Component, provideZonelessChangeDetection } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { defineStack } from './stack';

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());

/** Each component is a template that reads `p`. */
export const angularStack = (libraries, templates, imports) => {
  const pages = new Map();
  const pageFor = (template) =>
    Component({
      imports,
      template: `@for (p of both; track $index) { ${template} }`,
      styles: ':host { display: block }',
      host: { 'data-page': String(pages.size) },
    })(class Page {});
  for (const template of Object.values(templates)) pages.set(template, pageFor(template));
  return defineStack(libraries, templates, async (template, first, second) => {
    TestBed.configureTestingModule({ providers: [provideZonelessChangeDetection()] });
    const fixture = TestBed.createComponent(pages.get(template));
    fixture.componentInstance.both = [first, second];
    await fixture.whenStable();
    return {
      element: fixture.nativeElement,
      subject: fixture,
      unmount() {
        TestBed.resetTestingModule();
        fixture.nativeElement.remove();
      },
    };
  });
};
